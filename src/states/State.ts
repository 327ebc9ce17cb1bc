import type { Payload } from "../codec/Payload";
import { describe } from "../common/describe";
import { fail } from "../common/fail";
import { unknownName } from "../common/suggest";
import type { Route } from "../network/protocol/Route";
import type { Part } from "./parts/Part";

/** One entry of a config's `states`, checked. */
export interface State {
	readonly name: string;
	readonly isPerPlayer: boolean;
	readonly part: Part;
	/** Whether a frame starts by saying if it is whole. If not, it always is. */
	readonly isPatched: boolean;
	/** The schema as a message would have it, which words what is wrong with a value. */
	readonly payload: Payload;
	readonly route: Route;
}

/** A state's frame as it arrived. It is applied only when its turn comes. */
export interface Change {
	readonly bytes: buffer;
	readonly blobs: ReadonlyArray<unknown> | undefined;
	readonly blobCount: number;
}

/** Seconds between two whole values for a client that keeps needing them. */
export const RESEND_SECONDS = 1;

export function findState<T>(byName: ReadonlyMap<string, T>, name: unknown, caller: string): T {
	const found = byName.get(name as string);
	if (found !== undefined) return found;
	if (!typeIs(name, "string"))
		fail(caller, `expected the name of a state, got ${describe(name)}. The name comes first, and a player last.`);
	fail(caller, unknownName("state", name, [...byName].map(([known]) => known).sort()));
}
