import type { Device, Phase } from "./events";
import type { Raw } from "./raw";

export const RECORDING_VERSION = 1;

/** One thing that changes a handle's state. Live calls and replays both go through these. */
export type Command =
	| Raw
	| { readonly kind: "frame"; readonly dt?: number }
	| { readonly kind: "resume"; readonly held: ReadonlyArray<Raw> }
	| { readonly kind: "cooldown"; readonly action: string; readonly left: number }
	| { readonly kind: "device"; readonly device: Device }
	| { readonly kind: "enable"; readonly context: string; readonly exclusive?: boolean }
	| { readonly kind: "disable"; readonly context: string }
	| { readonly kind: "flag"; readonly flag: string; readonly value: boolean }
	| { readonly kind: "release"; readonly action: string }
	| { readonly kind: "trigger"; readonly action: string; readonly args: ReadonlyArray<unknown> }
	| {
			readonly kind: "emit";
			readonly action: string;
			readonly phase: Phase;
			readonly value?: readonly [x: number, y: number, z: number];
			readonly cancelled?: boolean;
			readonly object?: InputObject;
	  };

/** Plain data, which survives JSON as long as the arguments of `trigger` do. */
export interface Recording {
	readonly version: number;
	/** Seconds. */
	readonly duration: number;
	/** The contexts that were enabled at the start, lowest first. */
	readonly contexts: ReadonlyArray<string>;
	/** The flags that were on at the start. */
	readonly flags: ReadonlyArray<string>;
	/** Each with the seconds since the start. */
	readonly events: ReadonlyArray<Command & { readonly time: number }>;
}

export interface Recorder {
	/** Ends the recording and returns it. A second call returns the same one. */
	stop(): Recording;
	/** Ends the recording, for Janitor, Trove and Maid. */
	destroy(): void;
}

export interface Playback {
	isPlaying(): boolean;
	/** Ends the replay early, and cancels what it holds. Safe to call twice. */
	stop(): void;
	/** The same as `stop`. */
	destroy(): void;
}
