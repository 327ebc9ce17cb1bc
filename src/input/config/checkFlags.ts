import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { unknownName } from "../../common/suggest";
import type { Conditions } from "../types/config";
import { flagConditions } from "./conditionList";
import type { ContextSpec, Spec } from "./Spec";

/** The flags that a config declares. Without a `flags` table, any name is one. */
export type KnownFlags = ReadonlyArray<string> | undefined;

export function checkFlag(known: KnownFlags, flag: string, path: string): string {
	if (known !== undefined && !known.includes(flag)) fail(path, unknownName("flag", flag, known));
	return flag;
}

export function checkCondition(known: KnownFlags, when: Conditions | undefined, ownerPath: string): void {
	for (const condition of flagConditions(when))
		checkFlag(known, condition.gsub("^!", "")[0], childPath(ownerPath, "when"));
}

export function checkBindingFlags(known: KnownFlags, spec: Spec): void {
	checkCondition(known, spec.options.when, spec.path);
	for (const member of [...spec.members, ...(spec.optional ?? [])]) checkBindingFlags(known, member);
}

export function checkContextFlags(known: KnownFlags, context: ContextSpec): void {
	checkCondition(known, context.when, childPath("contexts", context.name));
	for (const slot of context.slots) {
		for (const spec of slot.bindings) checkBindingFlags(known, spec);
	}
}
