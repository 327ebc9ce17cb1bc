import type { Slot } from "../../input/types/rebinding";
import type { Menu } from "./Menu";
import { say, translate, Word } from "./Settings";

/** Such as "Jump" or "Move up". */
export function nameSlot({ settings }: Menu, slot: Slot): string {
	const name = translate(settings, slot.name);
	if (slot.direction === undefined) return name;
	return slot.direction in settings.words
		? say(settings, slot.direction as Word, { name })
		: `${name} ${slot.direction}`;
}

export function nameSlots(menu: Menu, slots: readonly Slot[]): string {
	const names = new Array<string>();
	for (const slot of slots) {
		const name = nameSlot(menu, slot);
		if (!names.includes(name)) names.push(name);
	}
	return names.join(", ");
}
