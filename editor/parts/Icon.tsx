const PATHS = {
	plus: "M8 3v10M3 8h10",
	close: "M4 4l8 8M12 4l-8 8",
	up: "M4 10l4-4 4 4",
	down: "M4 6l4 4 4-4",
	copy: "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
	undo: "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7",
	redo: "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9",
	trash: "M3 4.5h10M6.5 4.5V3h3v1.5M4.5 4.5l.5 8.5h6l.5-8.5",
	sliders: "M2.5 5h6M11.5 5h2M2.5 11h2M7.5 11h6M10 3.5v3M6 9.5v3",
	code: "M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5",
	theme: "M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11v11",
	KBM: "M1.5 4h13v8h-13zM4 6.5h.1M6.7 6.5h.1M9.3 6.5h.1M12 6.5h.1M5 9.5h6",
	Gamepad:
		"M5 4.5h6a3.5 3.5 0 013.5 3.5v2a1.8 1.8 0 01-3.3 1L10.5 10h-5l-.7 1a1.8 1.8 0 01-3.3-1V8A3.5 3.5 0 015 4.5zM5 6.3v2M4 7.3h2M11 7.3h.1",
	Touch: "M4.5 1.5h7v13h-7zM7.5 12.3h1",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }) {
	return (
		<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
			<path d={PATHS[name]} />
		</svg>
	);
}

interface ButtonProps {
	readonly icon: IconName;
	readonly label: string;
	/** Without it the button is disabled. */
	readonly onClick?: () => void;
}

export function IconButton({ icon, label, onClick }: ButtonProps) {
	return (
		<button
			type="button"
			class="quiet square"
			aria-label={label}
			title={label}
			disabled={!onClick}
			onClick={onClick}
		>
			<Icon name={icon} />
		</button>
	);
}
