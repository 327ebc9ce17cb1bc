import type { Binding } from "../../input/types/config";
import type { Input } from "../../input/types/Input";
import type { Slot } from "../../input/types/rebinding";
import type { Settings } from "./Settings";
import type { Cell } from "./View";

/** What the menu's parts share. */
export interface Menu {
	readonly input: Input;
	readonly settings: Settings;
	/** The actions whose preferences are shown. */
	readonly expanded: Set<string>;
	readonly redraw: () => void;
	/** Shows a question. Any choice ends it, before its own `onActivated` runs. */
	readonly ask: (message: string, choices: readonly Cell[]) => void;
	/** Waits for a press on the slot's device, and passes it on unless the player cancels. */
	readonly capture: (slot: Slot, onCaptured: (binding: Binding) => void) => void;
}
