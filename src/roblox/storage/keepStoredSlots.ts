import { isSame } from "../../common/isSame";
import { Entries } from "./entries";

/** More than any action has. It bounds the comparisons that a client can ask for. */
const MOST_SLOTS = 128;

/**
 * Cleaning drops the slots that only another version of the game has. This puts back into `cleaned` those that the
 * client merely handed back as they are stored.
 */
export function keepStoredSlots(cleaned: Entries, sent: Entries, stored: Entries): void {
	for (const [id, before] of stored) {
		const [given, clean] = [sent.get(id), cleaned.get(id)];
		if (!before || !given || !typeIs(before.slots, "table") || !typeIs(given.slots, "table")) continue;
		const [storedSlots, givenSlots] = [before.slots as defined[], given.slots as defined[]];
		if ((given.slots as Map<unknown, unknown>).size() > MOST_SLOTS) continue;
		const slots = [...((clean ? (clean.slots as defined[] | undefined) : undefined) ?? [])];
		const count = slots.size();
		for (const slot of storedSlots) {
			const isIn = (list: defined[]) => list.some((other) => isSame(slot, other));
			if (isIn(givenSlots) && !isIn(slots)) slots.push(slot);
		}
		if (slots.size() > count) cleaned.set(id, { ...(clean ? clean : before), slots });
	}
}
