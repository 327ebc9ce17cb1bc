import type { Binding } from "../../input/types/config";
import type { Slot } from "../../input/types/rebinding";
import type { Menu } from "./Menu";
import { nameSlot, nameSlots } from "./nameSlots";
import { say, translate, Word } from "./Settings";
import type { Cell } from "./View";

/** Touch has nothing to capture, so a player chooses from these. */
const TOUCH_INPUTS: readonly Binding[] = [
	{ gesture: "Tap" },
	{ gesture: "LongPress" },
	{ gesture: "Swipe", direction: "Up" },
	{ gesture: "Swipe", direction: "Down" },
	{ gesture: "Swipe", direction: "Left" },
	{ gesture: "Swipe", direction: "Right" },
];

export function choice({ settings }: Menu, word: Word, onActivated = () => {}, isAccented = false): Cell {
	return { name: word, text: say(settings, word), onActivated, isAccented };
}

export function canChange({ input }: Menu, slot: Slot): boolean {
	if (slot.locked) return false;
	return slot.device !== "Touch" || slot.direction !== undefined || typeIs(input.getValue(slot.action), "boolean");
}

function assign(menu: Menu, slot: Slot, binding: Binding): void {
	const { input, settings } = menu;
	const label = translate(settings, input.getLabel(binding));
	const rebind = (onConflict: "keep" | "swap" | "unbind") => () => {
		if (input.rebindSlot(slot, binding, { onConflict }).ok) return;
		menu.ask(say(settings, "refused", { name: nameSlot(menu, slot), input: label }), [choice(menu, "ok")]);
	};
	const conflicts = input.getSlotConflicts(slot, binding);
	if (conflicts.isEmpty()) return rebind("keep")();
	const choices = conflicts.some((other) => other.locked)
		? []
		: [choice(menu, "swap", rebind("swap"), true), choice(menu, "replace", rebind("unbind"))];
	choices.push(choice(menu, "keepBoth", rebind("keep")), choice(menu, "cancel"));
	menu.ask(say(settings, "conflict", { input: label, others: nameSlots(menu, conflicts) }), choices);
}

/** Asks the player what should go in a slot, and what to do if something else has that input. */
export function changeSlot(menu: Menu, slot: Slot): void {
	if (slot.device !== "Touch") return menu.capture(slot, (binding) => assign(menu, slot, binding));
	const choices = TOUCH_INPUTS.map((binding): Cell => {
		const name = menu.input.getLabel(binding);
		return { name, text: translate(menu.settings, name), onActivated: () => assign(menu, slot, binding) };
	});
	menu.ask(say(menu.settings, "choose", { name: nameSlot(menu, slot) }), [...choices, choice(menu, "cancel")]);
}
