//!optimize 2
import { spawn, ThreadOwner } from "../../common/spawn";
import type { Condition, Conditions } from "../types/config";
import type { Binding, Context, Grant, Runtime } from "./model";

/** Conditions may not yield, so they can share a thread. */
const asker: ThreadOwner = {};

const NOT = string.byte("!")[0];

function ask(condition: () => boolean, answer: { holds: boolean }): void {
	answer.holds = condition();
}

/** A function that throws or yields counts as false. */
export function holds(runtime: Runtime, condition: Conditions | undefined): boolean {
	if (condition === undefined) return true;
	if (typeIs(condition, "string")) {
		return condition.byte()[0] === NOT ? !runtime.flags.has(condition.sub(2)) : runtime.flags.has(condition);
	}
	if (!typeIs(condition, "function")) {
		for (const each of condition as ReadonlyArray<Condition>) {
			if (!holds(runtime, each)) return false;
		}
		return true;
	}
	const answer = { holds: false };
	runtime.asking = true;
	spawn(asker, ask, condition, answer);
	runtime.asking = false;
	return answer.holds;
}

export function isAllowed(runtime: Runtime, binding: Binding): boolean {
	for (const condition of binding.conditions) {
		if (!holds(runtime, condition)) return false;
	}
	return !binding.retired;
}

/** Asks a binding's conditions and its context's again, for a trigger that fires some time after the press. */
export function isStillAllowed(runtime: Runtime, binding: Binding): boolean {
	return holds(runtime, binding.context.when) && isAllowed(runtime, binding);
}

/** Whether a grant's context is among those `reached`, and its conditions hold. */
export function stands(runtime: Runtime, grant: Grant, reached: ReadonlyArray<Context>): boolean {
	if (grant.context !== undefined && !reached.includes(grant.context)) return false;
	return grant.part === undefined ? holds(runtime, grant.action.when) : isAllowed(runtime, grant.part.binding);
}

/** The contexts that input can reach, highest first: enabled, with their condition met, and under no modal one. */
export function liveContexts(runtime: Runtime): Context[] {
	const live = new Array<Context>();
	for (const context of runtime.stack) {
		if (!holds(runtime, context.when)) continue;
		live.push(context);
		if (context.modal) break;
	}
	return live;
}
