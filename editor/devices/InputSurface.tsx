import type { ComponentChildren, RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useLibrary } from "../model/library";
import { keyName } from "./keyNames";
import type { Feed } from "./raw";
import { watchPads } from "./watchPads";

const MOUSE_BUTTONS = ["MouseButton1", "MouseButton3", "MouseButton2"];

interface Props {
	readonly label: string;
	readonly feed: Feed;
	readonly surfaceRef?: RefObject<HTMLDivElement | null>;
	readonly children: (isActive: boolean) => ComponentChildren;
}

/** While it has the focus, real keys, clicks and pads become raw events. Tab and Escape stay the browser's. */
export function InputSurface({ label, feed, surfaceRef, children }: Props) {
	const { inputs } = useLibrary();
	const [isActive, setActive] = useState(false);
	const underMeta = useRef<string[]>([]);
	const latestFeed = useRef(feed);
	latestFeed.current = feed;
	useEffect(() => (isActive ? watchPads((raw) => latestFeed.current(raw)) : undefined), [isActive]);

	const onKey = (kind: "down" | "up") => (event: KeyboardEvent) => {
		if (event.code === "Tab" || event.code === "Escape") return;
		event.preventDefault();
		event.stopPropagation();
		const input = keyName(event.code);
		if (event.repeat || !inputs.has(input)) return;
		// macOS sends no key-up for a key that was released while Cmd was held.
		if (kind === "up" && event.key === "Meta") {
			for (const other of underMeta.current.splice(0)) feed({ kind, input: other });
		} else if (kind === "down" && event.metaKey && event.key !== "Meta") {
			underMeta.current.push(input);
		}
		feed({ kind, input });
	};
	const onButton = (kind: "down" | "up") => (event: MouseEvent) => {
		// The click that gives it the focus is not yet input.
		if (!isActive || event.button >= MOUSE_BUTTONS.length) return;
		feed({ kind, input: MOUSE_BUTTONS[event.button] });
	};

	return (
		<div
			class="surface"
			ref={surfaceRef}
			role="application"
			aria-label={label}
			tabIndex={0}
			onFocus={() => setActive(true)}
			onBlur={() => {
				setActive(false);
				feed({ kind: "blur" });
			}}
			onKeyDown={onKey("down")}
			onKeyUp={onKey("up")}
			onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
			onMouseDown={onButton("down")}
			onMouseUp={onButton("up")}
			onContextMenu={(event) => event.preventDefault()}
			onMouseMove={(event) => {
				if (!isActive) return;
				feed({ kind: "move", input: "MousePosition", x: event.offsetX, y: event.offsetY });
				feed({ kind: "move", input: "MouseDelta", x: event.movementX, y: event.movementY });
			}}
			onWheel={(event) => {
				if (!isActive || event.deltaY === 0) return;
				event.preventDefault();
				feed({ kind: "move", input: "MouseWheel", x: -Math.sign(event.deltaY) });
			}}
		>
			{children(isActive)}
		</div>
	);
}
