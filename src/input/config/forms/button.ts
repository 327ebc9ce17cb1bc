import { childPath } from "../../../common/path";
import { failExpected } from "../../../common/readConfig";
import { buttonControl } from "../../controls/buttonControl";
import type { Form } from "./Form";
import { keySpec } from "./key";

export function readButtonTarget(value: unknown, path: string): string | GuiButton {
	if (typeIs(value, "Instance") && value.IsA("GuiButton")) return value;
	if (typeIs(value, "string") && !value.split(".").includes("")) return value;
	failExpected(path, 'a GuiButton, or its path under PlayerGui such as "Hud.JumpButton"', value);
}

export const buttonForm: Form = {
	marks: ["button"],
	extras: [],
	read: (source, path) => {
		const control = buttonControl(readButtonTarget(source.button, childPath(path, "button")));
		return keySpec({ name: control.name, controls: [control] }, path);
	},
};
