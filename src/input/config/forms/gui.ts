import { childPath } from "../../../common/path";
import { failExpected } from "../../../common/readConfig";
import { GUI_ROLES, guiControl, GuiRole, GuiTarget } from "../../controls/guiControl";
import type { Form } from "./Form";
import { keySpec } from "./key";

const EXAMPLES = { button: "Hud.JumpButton", stick: "Hud.Move", drag: "Hud.Look" };

export function readGuiTarget(value: unknown, path: string, role: GuiRole): GuiTarget {
	const className = role === "button" ? "GuiButton" : "GuiObject";
	if (typeIs(value, "Instance") && value.IsA(className)) return value;
	if (typeIs(value, "string") && !value.split(".").includes("")) return value;
	failExpected(path, `a ${className}, or its path under PlayerGui such as "${EXAMPLES[role]}"`, value);
}

export const guiForms = GUI_ROLES.map((role): Form => ({
	marks: [role],
	extras: [],
	read: (source, path) => {
		const control = guiControl(role, readGuiTarget(source[role], childPath(path, role), role));
		return keySpec({ name: control.name, controls: [control] }, path);
	},
}));
