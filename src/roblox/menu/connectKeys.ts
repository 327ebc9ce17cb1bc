import type { Binding } from "../../input/types/config";
import { createInput } from "../input/createInput";
import type { Input } from "../../input/types/Input";

const [MODAL, OPENER, ACTION] = ["KeywireMenu", "KeywireMenuOpener", "KeywireMenu"];
const PRIORITY = 1e9;
/** What moves Roblox's own character, in a game that leaves that to Roblox. */
const CHARACTER_INPUTS = ["W", "A", "S", "D", "Space", "ButtonA", "Thumbstick1"] as const;

/** The menu's own keys, and its hold on the game's input while it is open. */
export interface MenuKeys {
	readonly setOpen: (isOpen: boolean) => void;
	/** While false, no key closes the menu or goes back. */
	readonly setListening: (isListening: boolean) => void;
	readonly destroy: () => void;
}

export function connectKeys(input: Input, openWith: readonly Binding[], open: () => void, back: () => void): MenuKeys {
	// The lowest context, so that the game has the first use of its keys.
	const opener = { name: OPENER, priority: -PRIORITY, enabledByDefault: true, bindings: { [ACTION]: openWith } };
	input.registerContext({ name: MODAL, priority: PRIORITY, modal: true, mouse: "free" });
	input.registerContext(opener);
	let own: Input | undefined;
	let isDestroyed = false;

	const opening = input.onStarted(ACTION, open);
	// An exclusive `enableContext` turns the menu's contexts off with the rest.
	const restoring = input.contextChanged.Connect((name, enabled) => {
		if (!enabled && !isDestroyed && name === (own ? MODAL : OPENER)) input.enableContext(name);
	});

	// A handle apart, so that a player can never swap a key with the menu's.
	function createOwn(): Input {
		// A pad's D-pad moves the selection, so of what opens the menu only the keyboard's part closes it.
		const keys = input.getBindings(OPENER, ACTION, "KBM");
		const handle = createInput({
			contexts: [
				{
					name: "Character",
					enabledByDefault: true,
					hideFromDefaultControls: true,
					bindings: { Still: CHARACTER_INPUTS },
				},
				{
					name: "Keys",
					priority: 1,
					enabledByDefault: true,
					bindings: { Back: [...keys, { key: "ButtonB", processed: true }] as Binding[] },
				},
			],
		}) as unknown as Input;
		// On release, or the game could hear the same press once the menu had gone.
		handle.onEnded("Back", (event) => {
			if (!event.cancelled) back();
		});
		return handle;
	}

	return {
		setOpen: (isOpen) => {
			const old = own;
			own = isOpen ? createOwn() : undefined;
			old?.destroy();
			if (isOpen) {
				input.enableContext(MODAL);
				input.unregisterContext(OPENER);
			} else {
				input.disableContext(MODAL);
				input.registerContext(opener);
			}
		},
		setListening: (isListening) => (isListening ? own?.enableContext("Keys") : own?.disableContext("Keys")),
		destroy: () => {
			isDestroyed = true;
			opening.Disconnect();
			restoring.Disconnect();
			input.unregisterContext(MODAL);
			input.unregisterContext(OPENER);
		},
	};
}
