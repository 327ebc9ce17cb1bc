import type { Control } from "./controls/Control";
import type { GuiControl } from "./controls/guiControl";
import type { PromptPlatform } from "./prompts/PromptPlatform";
import type { MouseMode } from "./types/config";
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
	/** The script that made the source has been destroyed, and its connections with it. */
	readonly orphaned: () => void;
}

/** A button or stick that `showTouchButton` or `showTouchStick` asks for. */
export interface OwnControl {
	readonly role: "button" | "stick";
	readonly name: string;
	readonly label: string;
}

/** The GuiObjects of a source. Neither call feeds anything before it returns. */
export interface Guis {
	/** Feeds exactly these from now on. A stick or drag area takes only the fingers that land while it `wants` them. */
	readonly watch: (controls: ReadonlySet<GuiControl>, wants: (control: GuiControl) => boolean) => void;
	/** Draws exactly these, the first nearest to the thumb, and with `besideRobloxStick` leaves that stick its room. */
	readonly show: (controls: ReadonlyArray<OwnControl>, besideRobloxStick: boolean) => void;
}

/** A live supply of raw events. */
export interface Source {
	/** Seconds since the source was made. */
	readonly clock: () => number;
	/** The device to assume until the player uses one. */
	readonly device: Device;
	/** Keeps exactly these controls from Roblox's default controls. */
	readonly hide: (controls: ReadonlySet<Control>) => void;
	readonly guis: Guis;
	/** Asks for a state of the mouse, or for none. Between sources, the higher priority decides. */
	readonly holdMouse: (mode: MouseMode | undefined, priority: number) => void;
	/** True where there is no player, and so no device to ask about. */
	readonly detached?: boolean;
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
