import type { Payload } from "../../codec/Payload";
import type { Quick } from "../../codec/quick/Quick";
import { fail } from "../../common/fail";
import { Layout } from "./format";
import { Put, putOf } from "./putOf";
import type { Rate } from "./readRate";

export interface RouteTraits {
	readonly unreliable?: boolean;
	/** Whether a frame is stamped, and dropped if a later one has been delivered. */
	readonly isLatest?: boolean;
	/** For `args` or `replies`: how many values it carries. Inside the network they are one list. */
	readonly arity?: number;
	/** Whether each frame carries the id of a call. */
	readonly hasId?: boolean;
	/** Whether it is Keywire's own, and so counts neither as a message received nor against `limits.heldMessages`. */
	readonly isInternal?: boolean;
	/** Whether it carries the state of its name. */
	readonly isState?: boolean;
	/** How often the server takes it from one player. */
	readonly rate?: Rate;
	/** For a request: the route that answers it, and the seconds that its caller waits. */
	readonly reply?: Route;
	readonly timeout?: number;
}

/** One kind of frame, in one direction. Packets know routes only, not what they are for. */
export interface Route extends RouteTraits {
	readonly code: number;
	readonly name: string;
	readonly payload: Payload;
	/** Whether its frames have to state their size. */
	readonly isSized: boolean;
	/** Whether it has an `arity`. */
	readonly isSpread: boolean;
	/** Its payload's quick writer, and the room that needs with a header of three bytes. */
	readonly writeQuick: Quick["write"] | undefined;
	readonly quickRoom: number;
	readonly put: Put | undefined;
}

/** Gives `payload` the next code among one direction's `routes`. Both sides must add the same in the same order. */
export function addRoute(routes: Route[], name: string, payload: Payload, traits: RouteTraits = {}): Route {
	const code = routes.size() + 1;
	if (code > Layout.LastCode) fail("messages", `one side can send at most ${Layout.LastCode} kinds of message.`);
	const { quick } = payload;
	const isSized = payload.hasBlobs || payload.minBytes !== payload.maxBytes;
	const quickRoom = quick === undefined ? 0 : quick.room + 3;
	const route = {
		...traits,
		// Never nil, since Luau finds a key that is there sooner than it misses one.
		unreliable: traits.unreliable === true,
		hasId: traits.hasId === true,
		isLatest: traits.isLatest === true,
		isSpread: traits.arity !== undefined,
		code,
		name,
		payload,
		isSized,
		writeQuick: quick?.write,
		quickRoom,
		put: quick && putOf(code, quick.write, quickRoom, isSized ? payload.minBytes : undefined),
	};
	routes.push(route);
	return route;
}
