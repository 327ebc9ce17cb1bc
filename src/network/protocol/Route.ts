import type { Payload } from "../../codec/Payload";
import { fail } from "../../common/fail";
import type { Rate } from "../limits/Bucket";
import { LAST_CODE } from "../packet/format";

export interface RouteTraits {
	readonly unreliable?: boolean;
	/** Whether each frame carries the id of a call. */
	readonly hasId?: boolean;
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
}

/** Gives `payload` the next code among one direction's `routes`. Both sides must add the same in the same order. */
export function addRoute(routes: Route[], name: string, payload: Payload, traits: RouteTraits = {}): Route {
	const code = routes.size() + 1;
	if (code > LAST_CODE) fail("messages", `one side can send at most ${LAST_CODE} kinds of message.`);
	const isSized = payload.hasBlobs || payload.minBytes !== payload.maxBytes;
	const route = { ...traits, code, name, payload, isSized };
	routes.push(route);
	return route;
}
