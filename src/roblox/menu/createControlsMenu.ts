import { now } from "../../common/now";
import { runtimeOf } from "../../input/handle/runtimeOf";
import type { ActionTypes } from "../../input/types/infer";
import type { Input } from "../../input/types/Input";
import type { ControlsMenu, ControlsMenuOptions } from "./types";

/** Gives the local player a menu in which to change the controls of `input`. It starts closed. */
export function createControlsMenu<Actions extends ActionTypes, Contexts extends string>(
	input: Input<Actions, Contexts>,
	options?: ControlsMenuOptions,
): ControlsMenu {
	runtimeOf(input, "createControlsMenu.input");
	const { readSettings } = now(import("./readSettings"));
	const { startMenu } = now(import("./startMenu"));
	return startMenu(input as unknown as Input, readSettings(options));
}
