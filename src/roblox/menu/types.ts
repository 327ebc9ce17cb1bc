import type { Binding } from "../../input/types/config";

export interface MenuTheme {
	readonly panel?: Color3;
	readonly row?: Color3;
	readonly button?: Color3;
	/** The open tab, and the first choice of a question. */
	readonly accent?: Color3;
	readonly text?: Color3;
	/** What cannot be changed, and notes. */
	readonly mutedText?: Color3;
	/** Conflicts. */
	readonly warning?: Color3;
	readonly font?: Enum.Font;
	/** Pixels. Default 16. */
	readonly textSize?: number;
	/** Pixels. Default 8. */
	readonly cornerRadius?: number;
}

export interface ControlsMenuOptions {
	/** What opens and closes it, unless the game uses the same input. Default M and DPadUp. */
	readonly openWith?: readonly Binding[];
	/** Whether a button on the screen opens it. Default true. */
	readonly showButton?: boolean;
	/** How long it waits for a press. Default 5. */
	readonly captureSeconds?: number;
	readonly theme?: MenuTheme;
	/** Replaces the menu's own words, such as `title`. */
	readonly words?: { readonly [word: string]: string };
	/** Replaces the names of actions, contexts and inputs, by the text that would be shown. */
	readonly names?: { readonly [shown: string]: string };
}

/** What `createControlsMenu` returns. */
export interface ControlsMenu {
	readonly gui: ScreenGui;
	open(): void;
	close(): void;
	toggle(): void;
	isOpen(): boolean;
	/** Closes it, and removes its GUI and its contexts. Safe to call twice. */
	destroy(): void;
}
