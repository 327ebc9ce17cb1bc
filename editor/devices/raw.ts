/** What Keywire's `feed` takes. */
export interface Raw {
	readonly kind: "down" | "up" | "move" | "blur" | "disconnect";
	readonly input?: string;
	readonly x?: number;
	readonly y?: number;
	readonly pad?: number;
}

export type Feed = (raw: Raw) => void;
