import type { Device } from "./events";

/** One input of a prompt. */
export interface PromptPart {
	/** What the player calls it, such as `"Left Shift"` or `"Cross"`. */
	readonly text: string;
	/** Its name in a config, such as `"LeftShift"` or `"ButtonA"`. The same on every layout and brand of pad. */
	readonly input: string;
	/** The engine's glyph. Only pad inputs have one. */
	readonly image?: string;
	/** What is written before it, such as `"+"` or `"Hold "`. Often empty. */
	readonly prefix: string;
	/** What is written after it, such as `" x2"`. Often empty. */
	readonly suffix: string;
	/** Set for an on-screen button: the GuiButton, or its path. */
	readonly button?: string | GuiButton;
	/** Set for an on-screen stick: the GuiObject, or its path. */
	readonly stick?: string | GuiObject;
	/** Set for a drag area: the GuiObject, or its path. */
	readonly drag?: string | GuiObject;
}

/** How to tell the player what starts an action. */
export interface Prompt<Contexts extends string = string> {
	/** All of it, such as `"Ctrl+S"`: each part's prefix, text and suffix in turn. */
	readonly text: string;
	/** Never empty. */
	readonly parts: ReadonlyArray<PromptPart>;
	readonly device: Device;
	/** The context that the binding is in. */
	readonly context: Contexts;
}

export interface PromptOptions {
	/** Defaults to the active device. */
	readonly device?: Device;
}

export type HintCorner = "TopLeft" | "TopRight" | "BottomLeft" | "BottomRight" | "Center";

export interface PromptHintOptions extends PromptOptions {
	/** Where the badge sits, inside its parent. Default `"TopRight"`. */
	readonly corner?: HintCorner;
	/** The height of a key, in pixels. Default 24, or the template's own size. */
	readonly size?: number;
	/** Pixels right and down from the corner. Default none. */
	readonly offset?: Vector2;
	/** Copied for each key. It holds an ImageLabel called `GlyphImage` and a TextLabel called `KeyText`. */
	readonly template?: GuiObject;
}

/** A badge that shows an action's prompt. */
export interface PromptHint {
	/** The row of keys. The hint sets its `Visible` and replaces its keys. */
	readonly frame: Frame;
	/** Looks the prompt up again, for a change that nothing announces: a `when` function, or the keyboard layout. */
	update(): void;
	/** Removes the badge. Safe to call twice. */
	destroy(): void;
}
