import * as services from "@rbxts/services";
import { fail, locate } from "../../common/fail";
import type { Connection } from "../../common/Listeners";
import { failExpected, readBoolean, readNumber, readOptional, readOptions, readString } from "../../common/readConfig";
import { TYPE_NAMES } from "../../input/actionSystem/vocabulary";
import { ACTION_TYPES } from "../../input/config/widths";
import { restValue } from "../../input/shaping/values";
import type { ActionValue } from "../../input/types/events";
import type { ActionTypes } from "../../input/types/infer";
import type { Input } from "../../input/types/Input";
import { readInstance, SCRIPTABLE_NAME } from "./convert";
import { Link } from "./Link";

export interface BridgeOptions {
	/** What holds the Scriptable bindings. Default: the local player's child called `name`, whenever it arrives. */
	readonly root?: Instance;
	/** Default `"KeywireActions"`. */
	readonly name?: string;
	/** The least seconds that a press or a release lasts, after the frame that it starts in. Default 1/60. */
	readonly minimumHold?: number;
}

export interface Bridge {
	/** Off, every binding is at rest. On again, each takes its action's value. */
	setEnabled(enabled: boolean): void;
	/** Puts every binding at rest and disconnects. The Instances stay. Safe to call twice. */
	destroy(): void;
}

const CALLER = "actionSystem.bridge";

/** Keywire's positions start below the GUI inset, and a ViewportPosition at the corner of the screen. */
function toViewport(position: ActionValue): Vector2 {
	const inset = services.RunService.IsClient() ? services.GuiService.GetGuiInset()[0] : Vector2.zero;
	return (position as Vector2).add(inset);
}

function connectLink(input: Input, binding: InputBinding, action: InputAction, minimumHold: number) {
	const [known, current] = pcall(() => input.getValue(action.Name));
	const actionType = ACTION_TYPES.find((candidate) => TYPE_NAMES[candidate] === action.Type.Name);
	const isPosition = actionType === "position";
	const rest = isPosition ? new Vector2(-1, -1) : actionType && restValue(actionType);
	if (!known || rest === undefined || typeOf(current) !== typeOf(rest)) {
		const problem = known
			? `is ${action.Type.Name}, but its values are of type ${typeOf(current)}`
			: "is not an action";
		warn(locate(CALLER, `${action.GetFullName()} ${problem} in this input, so nothing fires it.`));
		return undefined;
	}
	const link = new Link(binding, action, rest, minimumHold);
	const toEngine = (isActive: boolean, value: ActionValue) =>
		!isActive ? rest : isPosition ? toViewport(value) : value;
	const connection = input.on(action.Name, (event) => link.set(toEngine(event.phase !== "Ended", event.value)));
	return { link, connection, current: toEngine(!isPosition || input.isPressed(action.Name), current) };
}

/** Fires each action of `input` into the Scriptable bindings of the InputAction with its name. */
export function bridge<Actions extends ActionTypes, Contexts extends string>(
	input: Input<Actions, Contexts>,
	target?: Instance | BridgeOptions,
): Bridge {
	const handle = input as unknown as Input;
	if (!typeIs(input, "table") || !("getValue" in input)) failExpected(CALLER, "what createInput returned", input);
	const given = typeIs(target, "Instance") ? { root: target } : (target ?? {});
	const options = readOptions(given, "options", ["root", "name", "minimumHold"]);
	const root = readOptional(options, "options", "root", readInstance);
	const name = readOptional(options, "options", "name", readString) ?? SCRIPTABLE_NAME;
	const minimumHold = readOptional(options, "options", "minimumHold", readNumber, 0, 1) ?? 1 / 60;
	const scope = root ?? (services.Players.LocalPlayer as Player | undefined);
	if (scope === undefined) fail(CALLER, "there is no local player. Call it on the client, or pass the root.");

	const links = new Map<Instance, { link: Link; connection: Connection }>();
	let paused = false;

	function adopt(binding: Instance): void {
		if (!binding.IsA("InputBinding") || binding.Type !== Enum.InputBindingType.Scriptable) return;
		const action = binding.Parent;
		// Roblox's own controls keep Scriptable bindings under the Player too.
		const isOurs =
			root === undefined ? binding.FindFirstAncestor(name)?.Parent === scope : binding.IsDescendantOf(root);
		if (!isOurs || links.has(binding) || !action?.IsA("InputAction") || !beat.Connected) return;
		const entry = connectLink(handle, binding, action, minimumHold);
		if (entry === undefined) return;
		links.set(binding, entry);
		entry.link.setPaused(paused);
		entry.link.set(entry.current);
	}

	function drop(binding: Instance): void {
		const entry = links.get(binding);
		links.delete(binding);
		entry?.connection.Disconnect();
		entry?.link.setPaused(true);
	}

	const beat = services.RunService.Heartbeat.Connect((dt) => {
		for (const [, { link }] of links) link.step(dt);
	});
	const connections = [beat, scope.DescendantAdded.Connect(adopt), scope.DescendantRemoving.Connect(drop)];
	for (const descendant of scope.GetDescendants()) adopt(descendant);

	return {
		setEnabled(enabled) {
			paused = !readBoolean(enabled, "setEnabled");
			for (const [, { link }] of links) link.setPaused(paused);
		},
		destroy() {
			for (const connection of connections) connection.Disconnect();
			for (const [binding] of links) drop(binding);
		},
	};
}
