import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { failExpected, Options, readOptions, readString } from "../../common/readConfig";
import { withoutSuggestions } from "../../common/suggest";
import { readDevice } from "../config/readDeviceTable";
import type { Spec } from "../config/Spec";
import type { Device } from "../types/events";
import { Budget, copyPlain } from "./copyPlain";
import { Defaults, readReplacement } from "./readReplacement";
import type { BindingChange, BindingSave, Skipped } from "./types";

export const SAVE_VERSION = 1;
const MOST_CHANGES = 1024;
const MOST_VALUES = 16384;
/** A suggestion takes milliseconds, and a client could ask for a thousand. */
const MOST_SUGGESTED = 4;

/** The config's side of a change. Throws on a context or an action that it does not have. */
export type FindDefaults = (context: string, action: string, path: string) => Defaults;

export interface Replacement {
	readonly context: string;
	readonly action: string;
	readonly device: Device;
	readonly specs: ReadonlyArray<Spec>;
}

export interface SaveContents {
	readonly replacements: Replacement[];
	/** Changes that are sound data, but that this config or this Keywire cannot use. Another may. */
	readonly unknown: BindingChange[];
	/** The whole save, if it is of a later version. */
	readonly later?: BindingSave;
	readonly skipped: Skipped[];
}

/** Whether a save said anything at all. One that did not must never replace one that does. */
export function isUsable({ replacements, unknown, later, skipped }: SaveContents): boolean {
	return later !== undefined || !replacements.isEmpty() || !unknown.isEmpty() || skipped.isEmpty();
}

/** Runs `read`, and turns the error that it may throw into an entry of `skipped`. */
function attempt<T>(skipped: Skipped[], fallbackPath: string, read: () => T): T | undefined {
	const [ok, result] = pcall(read);
	if (ok) return result;
	const [path, reason] = tostring(result).match("^%[Keywire%] (save.-): (.*)$");
	skipped.push({ path: (path as string | undefined) ?? fallbackPath, reason: tostring(reason ?? result) });
	return undefined;
}

function copyChange(value: unknown, path: string, budget: Budget): BindingChange {
	const change = copyPlain(value, path, budget) as Options;
	if (!typeIs(change, "table")) failExpected(path, "a table", change);
	for (const key of ["context", "action", "device"]) readString(change[key], `${path}.${key}`);
	return change as unknown as BindingChange;
}

export function readChange(find: FindDefaults, change: BindingChange, path: string): Replacement {
	readOptions(change, path, ["context", "action", "device", "bindings"]);
	const { context, action } = change;
	const device = readDevice(change.device, `${path}.device`);
	const specs = readReplacement(find(context, action, path), device, change.bindings, `${path}.bindings`);
	return { context, action, device, specs };
}

/** Sorts anything at all into what can be used, what is worth keeping, and why the rest is neither. Never throws. */
export function readSave(save: unknown, find: FindDefaults): SaveContents {
	const contents: Writable<SaveContents> = { replacements: [], unknown: [], skipped: [] };
	if (save === undefined) return contents;
	const { skipped } = contents;
	const budget = { left: MOST_VALUES };

	const changes = attempt(skipped, "save", () => {
		if (!typeIs(save, "table")) failExpected("save", "what exportBindings returns", save);
		const [version, list] = [rawget(save, "version"), rawget(save, "changes")];
		if (typeIs(version, "number") && version > SAVE_VERSION) {
			contents.later = copyPlain(save, "save", budget) as BindingSave;
			fail("save.version", `this Keywire reads version ${SAVE_VERSION}, not ${describe(version)}.`);
		}
		if (version !== SAVE_VERSION) failExpected("save.version", `${SAVE_VERSION}`, version);
		if (!typeIs(list, "table")) failExpected("save.changes", "a list", list);
		return list;
	});
	if (changes === undefined) return contents;

	const seen = new Set<string>();
	let count = 0;
	for (const [key, value] of pairs(changes as Map<defined, unknown>)) {
		count += 1;
		if (count > MOST_CHANGES || budget.left < 0) {
			const limits = `${MOST_CHANGES} changes or ${MOST_VALUES} values`;
			skipped.push({ path: "save.changes", reason: `the rest is over the limit of ${limits}.` });
			break;
		}
		const path = `save.changes[${describe(key)}]`;
		const change = attempt(skipped, path, () => {
			const copy = copyChange(value, path, budget);
			const slot = `${copy.context}/${copy.action}/${copy.device}`;
			if (seen.has(slot)) fail(path, "an earlier change is for the same action and device.");
			seen.add(slot);
			return copy;
		});
		if (change === undefined) continue;
		const read = () => attempt(skipped, path, () => readChange(find, change, path));
		const replacement = skipped.size() < MOST_SUGGESTED ? read() : withoutSuggestions(read);
		if (replacement === undefined) contents.unknown.push(change);
		else contents.replacements.push(replacement);
	}
	return contents;
}
