import type { Slot } from "../../input/types/rebinding";
import type { Menu } from "./Menu";
import { say } from "./Settings";
import type { Cell, Row } from "./View";

const STEPS = {
	sensitivity: [
		0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4, 5, 7, 10, 15,
		20,
	],
	deadzone: [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
};

export type PreferenceName = Slot["preferences"][number];

/** Numbers have two buttons and no slider, which serves a pad and a thumb as well as a mouse. */
export function preferenceRow({ input, settings }: Menu, { action, device }: Slot, name: PreferenceName): Row {
	const value = input.getPreference(action, device)[name];
	const set = (to: number | boolean) => () => input.setPreference(action, device, { [name]: to });
	const cells = new Map<number, Cell>();
	if (typeIs(value, "number")) {
		const steps = STEPS[name as keyof typeof STEPS];
		const less = steps.filter((step) => step < value).pop() ?? value;
		const more = steps.find((step) => step > value) ?? value;
		cells.set(1, { name: "Value", text: `${math.round(value * 100)}%` });
		cells.set(2, { name: "Less", text: "-", onActivated: set(less) });
		cells.set(3, { name: "More", text: "+", onActivated: set(more) });
	} else {
		const word = name === "toggle" ? (value ? "toggles" : "holds") : value ? "on" : "off";
		cells.set(1, { name: "Value", text: say(settings, word), onActivated: set(!value), isAccented: value });
	}
	return { id: `${action}/${name}`, title: say(settings, name), isNested: true, cells };
}
