import type { Raw } from "../../input/types/raw";
import type { Wire } from "./Wire";

/** What one finger does to a stick or drag area, from landing to lifting. */
export interface Grip {
	readonly move: () => void;
	/** Feeds its end. An interruption has ended everything already, and skips this. */
	readonly release?: (cancelled: boolean) => void;
	/** Puts back what it moved on screen. */
	readonly restore?: () => void;
}

/** Feeds nothing before it returns. */
export type TakeGrip = (feed: (raw: Raw) => void, wire: Wire, object: InputObject, finger: number) => Grip;
