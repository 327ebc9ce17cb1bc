import type { Control } from "./controls/Control";
import type { PromptPlatform } from "./prompts/PromptPlatform";
import type { Device } from "./types/events";
import type { Raw } from "./types/raw";

/** What a source calls. */
export interface Driver {
	readonly feed: (raw: Raw) => void;
	/** The device changed with no input to show for it. */
	readonly prefer: (device: Device) => void;
	/** Once a frame, after that frame's input and before the game's own code. */
	readonly frame: () => void;
	/** Near the end of each frame. */
	readonly endFrame: () => void;
}

/** A button that `showTouchButton` asks for. */
export interface OwnButton {
	readonly name: string;
	readonly label: string;
}

/** The GuiButtons of a source. Neither call feeds anything before it returns. */
export interface Buttons {
	/** Feeds the presses of exactly these from now on. */
	readonly watch: (targets: ReadonlySet<string | GuiButton>) => void;
	/** Draws exactly these, the first nearest to the thumb. */
	readonly show: (buttons: ReadonlyArray<OwnButton>) => void;
}

/** A live supply of raw events. */
export interface Source {
	/** Seconds since the source was made. */
	readonly clock: () => number;
	/** The device to assume until the player uses one. */
	readonly device: Device;
	/** Keeps exactly these controls from Roblox's default controls. */
	readonly hide: (controls: ReadonlySet<Control>) => void;
	readonly buttons: Buttons;
	readonly destroy: () => void;
}

export interface FireableSignal {
	Fire(a: unknown, b: unknown): void;
	Destroy(): void;
}

/** All that input needs from the engine. Nothing here is called until it is needed. */
export interface Platform {
	readonly createSource: (driver: Driver) => Source;
	readonly createSignal: () => FireableSignal;
	readonly prompts: PromptPlatform;
}
