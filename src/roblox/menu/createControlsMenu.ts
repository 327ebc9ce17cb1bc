import { runtimeOf } from "../../input/handle/runtimeOf";
import type { ActionTypes } from "../../input/types/infer";
import type { Input } from "../../input/types/Input";
import type * as Reader from "./readSettings";
import type * as Starter from "./startMenu";
import type { ControlsMenu, ControlsMenuOptions } from "./types";

// An import would load the whole menu in every game, and on every server.
function load(name: string): unknown {
	// eslint-disable-next-line @typescript-eslint/no-require-imports -- Roblox's require, not Node's
	return require(script.Parent!.FindFirstChild(name) as ModuleScript);
}

/** Gives the local player a menu in which to change the controls of `input`. It starts closed. */
export function createControlsMenu<Actions extends ActionTypes, Contexts extends string>(
	input: Input<Actions, Contexts>,
	options?: ControlsMenuOptions,
): ControlsMenu {
	runtimeOf(input, "createControlsMenu.input");
	const { readSettings } = load("readSettings") as typeof Reader;
	const { startMenu } = load("startMenu") as typeof Starter;
	return startMenu(input as unknown as Input, readSettings(options));
}
