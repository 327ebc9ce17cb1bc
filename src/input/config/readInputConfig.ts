import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import {
	readBoolean,
	readChoice,
	readEach,
	readNamed,
	readNumber,
	readOptional,
	readOptions,
	readPositive,
	readString,
} from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import type { ActionConfig } from "../types/config";
import type { ActionType } from "../types/events";
import { readCondition } from "./bindingOptions";
import { checkCondition, checkContextFlags, KnownFlags } from "./checkFlags";
import { readContext, readName } from "./readContext";
import type { ActionSpec, ContextSpec } from "./Spec";
import { ACTION_TYPES, checkFits, wider, widest } from "./widths";

const ACTION_KEYS = ["type", "carry", "merge", "cooldown", "when", "sync", "replicate", "label", "order", "hidden"];

/** A whole config, checked. Reading one needs no engine, so the server can do it too. */
export interface InputSpec {
	/** In order of name. */
	readonly actions: ReadonlyArray<ActionSpec>;
	readonly contexts: ReadonlyArray<ContextSpec>;
	/** Those that start on. */
	readonly flags: ReadonlyArray<string>;
	readonly knownFlags: KnownFlags;
}

function readReplicate(value: unknown, path: string): ActionConfig["replicate"] {
	if (!typeIs(value, "table")) return readBoolean(value, path);
	const source = readOptions(value, path, ["range", "perSecond"]);
	return {
		range: readOptional(source, path, "range", readPositive),
		perSecond: readOptional(source, path, "perSecond", readNumber, 1, 60),
	};
}

function readAction(value: unknown, path: string): ActionConfig {
	const source = readOptions(value, path, ACTION_KEYS);
	return {
		type: readOptional(source, path, "type", (kind, at) => readChoice(kind, at, "action type", ACTION_TYPES)),
		carry: readOptional(source, path, "carry", readBoolean),
		merge: readOptional(source, path, "merge", (way, at) =>
			readChoice(way, at, "merge", ["strongest", "sum"] as const),
		),
		cooldown: readOptional(source, path, "cooldown", readNumber, 0),
		when: readOptional(source, path, "when", readCondition),
		label: readOptional(source, path, "label", readString),
		order: readOptional(source, path, "order", readNumber),
		hidden: readOptional(source, path, "hidden", readBoolean),
		sync: readOptional(source, path, "sync", readBoolean),
		replicate: readOptional(source, path, "replicate", readReplicate),
	};
}

/** The names of the flags that a table turns on. */
function readFlags(value: unknown, path: string): string[] {
	const flags = readNamed(value, path);
	return sortedKeys(flags).filter((flag) => readBoolean(flags[flag], childPath(path, flag)));
}

export function readInputConfig(config: unknown): InputSpec {
	const source = readOptions(config, typeIs(config, "table") ? "" : "createInput", ["actions", "contexts", "flags"]);
	const contexts = readOptional(source, "", "contexts", readEach<ContextSpec>, readContext) ?? [];

	const contextNames = new Set<string>();
	const widths = new Map<string, ActionType>();
	contexts.forEach(({ name, slots }, index) => {
		if (contextNames.has(name)) fail(`contexts[${index + 1}].name`, `another context is called ${describe(name)}.`);
		contextNames.add(name);
		for (const slot of slots)
			widths.set(slot.action, wider(widths.get(slot.action) ?? "button", widest(slot.bindings)));
	});

	const declared = readOptional(source, "", "actions", readNamed) ?? {};
	for (const name of sortedKeys(declared)) widths.set(name, widths.get(name) ?? "button");
	const actions = new Map<string, ActionSpec>();
	const names = sortedKeys(widths);
	for (const name of names) {
		const path = childPath("actions", name);
		const action = readAction(declared[name] ?? {}, path);
		actions.set(name, { ...action, name: readName(name, path), type: action.type ?? widths.get(name)! });
	}

	const flags = readOptional(source, "", "flags", readFlags);
	const knownFlags = flags && sortedKeys(source.flags as object);
	for (const name of names) checkCondition(knownFlags, actions.get(name)!.when, childPath("actions", name));
	for (const context of contexts) {
		checkContextFlags(knownFlags, context);
		for (const slot of context.slots) {
			for (const spec of slot.bindings) checkFits(spec, actions.get(slot.action)!);
		}
	}
	return {
		actions: names.map((name) => actions.get(name)!),
		contexts,
		flags: flags ?? [],
		knownFlags,
	};
}
