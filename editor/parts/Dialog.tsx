import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "./Icon";

interface Props {
	readonly title: string;
	readonly onClose: () => void;
	readonly footer: ComponentChildren;
	readonly children: ComponentChildren;
}

/** A modal dialog, open for as long as it is rendered. The browser keeps the focus inside it, and hands it back. */
export function Dialog({ title, onClose, footer, children }: Props) {
	const dialog = useRef<HTMLDialogElement>(null);
	const titleId = useId();
	useLayoutEffect(() => {
		const element = dialog.current!;
		element.showModal();
		return () => element.close();
	}, []);
	return (
		<dialog ref={dialog} aria-labelledby={titleId} onCancel={onClose}>
			<header>
				<h2 id={titleId}>{title}</h2>
				<IconButton icon="close" label="Close" onClick={onClose} />
			</header>
			<div class="body">{children}</div>
			<footer>{footer}</footer>
		</dialog>
	);
}
