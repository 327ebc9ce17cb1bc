import type { Device } from "../../input/types/events";
import type { Slot } from "../../input/types/rebinding";
import { canChange, changeSlot } from "./changeSlot";
import type { Menu } from "./Menu";
import { nameSlot, nameSlots } from "./nameSlots";
import { PreferenceName, preferenceRow } from "./preferenceRow";
import { say, translate } from "./Settings";
import type { Cell, Row } from "./View";

function idOf({
	context,
	action,
	index,
	direction,
}: Pick<Slot, "context" | "action" | "direction"> & { index?: number }) {
	return `${context}/${action}/${index}${direction === undefined ? "" : `/${direction}`}`;
}

/** For each slot, those that fire with it. A context that takes a key from another is the game's design, and no news. */
function findClashes({ input }: Menu, device: Device, slots: readonly Slot[]): Map<string, Slot[]> {
	const byId = new Map(slots.map((slot) => [idOf(slot), slot]));
	const clashes = new Map<string, Slot[]>();
	function note(id: string, other?: Slot): void {
		if (other) clashes.set(id, [...(clashes.get(id) ?? []), other]);
	}
	for (const { kind, first, second } of input.findConflicts()) {
		if (kind !== "duplicate" || first.device !== device) continue;
		note(idOf(first), byId.get(idOf(second)));
		note(idOf(second), byId.get(idOf(first)));
	}
	return clashes;
}

function slotCells(menu: Menu, slot: Slot): Map<number, Cell> {
	const { input, settings } = menu;
	const text = slot.label === "" ? say(settings, "unbound") : translate(settings, slot.label);
	const isFree = canChange(menu, slot);
	const cells = new Map<number, Cell>();
	cells.set(1, { name: "Binding", text, onActivated: isFree ? () => changeSlot(menu, slot) : undefined });
	// One name for both, so that a pad's selection stays on the button as it turns into the other.
	if (slot.changed)
		cells.set(2, { name: "Undo", text: say(settings, "reset"), onActivated: () => input.resetSlot(slot) });
	else if (isFree && slot.label !== "")
		cells.set(2, {
			name: "Undo",
			text: say(settings, "clear"),
			onActivated: () => input.rebindSlot(slot, undefined),
		});
	return cells;
}

/** A row for each slot of a device. An action's last row opens its preferences. */
export function listRows(menu: Menu, device: Device): Row[] {
	const { input, settings, expanded } = menu;
	const slots = input.getSlots(device);
	const clashes = findClashes(menu, device, slots);
	const rows = new Array<Row>();
	let preferences = new Array<PreferenceName>();
	slots.forEach((slot, index) => {
		const { action } = slot;
		const [id, cells] = [idOf(slot), slotCells(menu, slot)];
		const isInSeveral = slots.some((other) => other.action === action && other.context !== slot.context);
		const others = clashes.get(id);
		rows.push({
			id,
			title: nameSlot(menu, slot) + (isInSeveral ? ` (${translate(settings, slot.context)})` : ""),
			warning: others && say(settings, "alsoUsed", { others: nameSlots(menu, others) }),
			cells,
		});
		for (const name of slot.preferences) {
			if (!preferences.includes(name)) preferences.push(name);
		}
		if (slots[index + 1]?.action === action || preferences.isEmpty()) return;
		const isAccented = expanded.has(action);
		const onActivated = () => {
			if (!expanded.delete(action)) expanded.add(action);
			menu.redraw();
		};
		cells.set(3, { name: "Options", text: say(settings, "options"), onActivated, isAccented });
		if (isAccented) preferences.forEach((name) => rows.push(preferenceRow(menu, slot, name)));
		preferences = [];
	});
	return rows.isEmpty() ? [{ id: "Empty", title: say(settings, "empty"), isNested: true, cells: new Map() }] : rows;
}
