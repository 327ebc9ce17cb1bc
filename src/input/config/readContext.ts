import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import {
	Options,
	readBoolean,
	readChoice,
	readInteger,
	readList,
	readNamed,
	readNumber,
	readOptional,
	readOptions,
	readString,
} from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import { hasStickDirection, readCondition, readPad, readProcessed } from "./bindingOptions";
import { groupSpec } from "./forms/groups";
import { readBinding } from "./readBinding";
import { DEVICES, readDeviceTable } from "./readDeviceTable";
import type { ContextSpec, Spec } from "./Spec";
import { deviceOf } from "./specData";

const KEYS = [
	"name",
	"priority",
	"enabledByDefault",
	"sink",
	"modal",
	"exact",
	"processed",
	"pad",
	"when",
	"queue",
	"maxActionsPerPress",
	"hideFromDefaultControls",
	"mouse",
	"bindings",
];

/** The name of an action or a context. */
export function readName(value: unknown, path: string): string {
	const name = readString(value, path);
	if (name.find("/", 1, true)[0] !== undefined) {
		fail(path, `${describe(name)} holds a "/", which is kept for qualified names such as "Gameplay/Jump".`);
	}
	return name;
}

/** Makes a choice between inputs of several devices one binding for each, so that each can be rebound alone. */
function splitByDevice(spec: Spec): Spec[] {
	if (spec.form !== "any") return [spec];
	const groups = DEVICES.map((device) => spec.members.filter((member) => deviceOf(member) === device));
	return groups
		.filter((members) => !members.isEmpty())
		.map((members) => {
			const group = groupSpec("any", members, spec.path);
			// Each has to be a right binding on its own, since it is saved on its own.
			const options = hasStickDirection(group) ? spec.options : { ...spec.options, dominant: undefined };
			return { ...group, width: spec.width, options };
		});
}

/** One action's list of bindings. */
export function readBindingList(value: unknown, path: string, action: string): Spec[] {
	if (!typeIs(value, "table") || sortedKeys(value).size() > 0) {
		fail(
			path,
			`expected a list of bindings, got ${describe(value)}. Put braces round it, even if there is only one.`,
		);
	}
	const specs = new Array<Spec>();
	readList(value, path).forEach((binding, index) => {
		const at = childPath(path, index + 1);
		if (typeIs(binding, "table") && (binding as Options).device !== undefined) {
			for (const spec of readDeviceTable(binding as Options, at, action)) specs.push(spec);
		} else {
			for (const spec of splitByDevice(readBinding(binding, at))) specs.push(spec);
		}
	});
	return specs;
}

/** @param listPath Where the context is, for errors until its name is known. */
export function readContext(value: unknown, listPath: string): ContextSpec {
	const given = readNamed(value, listPath).name;
	if (given === undefined) readOptions(value, listPath, KEYS);
	const name = readName(given, childPath(listPath, "name"));
	const path = childPath("contexts", name);
	const source = readOptions(value, path, KEYS);
	const bindings = readOptional(source, path, "bindings", readNamed) ?? {};
	return {
		name,
		priority: readOptional(source, path, "priority", readNumber),
		enabledByDefault: readOptional(source, path, "enabledByDefault", readBoolean),
		sink: readOptional(source, path, "sink", readBoolean),
		modal: readOptional(source, path, "modal", readBoolean),
		exact: readOptional(source, path, "exact", readBoolean),
		processed: readOptional(source, path, "processed", readProcessed),
		pad: readOptional(source, path, "pad", readPad),
		when: readOptional(source, path, "when", readCondition),
		queue: readOptional(source, path, "queue", readBoolean),
		maxActionsPerPress: readOptional(source, path, "maxActionsPerPress", readInteger, 1),
		hideFromDefaultControls: readOptional(source, path, "hideFromDefaultControls", readBoolean),
		mouse: readOptional(source, path, "mouse", (mode, at) =>
			readChoice(mode, at, "mode", ["locked", "free"] as const),
		),
		slots: sortedKeys(bindings).map((action) => {
			const at = childPath(childPath(path, "bindings"), action);
			return { action: readName(action, at), bindings: readBindingList(bindings[action], at, action) };
		}),
	};
}
