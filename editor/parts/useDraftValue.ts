import { useLayoutEffect, useRef } from "preact/hooks";

/** The ref of a field that shows `value` whenever that changes. Any other render leaves what is being typed alone. */
export function useDraftValue<Field extends HTMLInputElement | HTMLTextAreaElement = HTMLInputElement>(value: string) {
	const field = useRef<Field>(null);
	useLayoutEffect(() => {
		field.current!.value = value;
		field.current!.dataset.committed = value;
	}, [value]);
	return field;
}
