import type { Control } from "../../input/controls/Control";

let items: Map<string, Enum.KeyCode | Enum.UserInputType> | undefined;

/** The engine's item for a control, if this engine has one. Mouse buttons and the wheel are UserInputTypes. */
export function enumOf(control: Control): Enum.KeyCode | Enum.UserInputType | undefined {
	if (items === undefined) {
		items = new Map();
		for (const item of Enum.KeyCode.GetEnumItems()) items.set(item.Name, item);
		for (const item of Enum.UserInputType.GetEnumItems()) items.set(item.Name, item);
	}
	return items.get(control.name);
}
