import type { Payload } from "../../codec/Payload";
import { fail } from "../../common/fail";
import { LAST_CODE } from "../packet/format";

/** One kind of frame, in one direction. Packets know routes only, not what they are for. */
export interface Route {
	readonly code: number;
	readonly name: string;
	readonly payload: Payload;
	/** Whether its frames have to state their size. */
	readonly isSized: boolean;
}

/** Gives `payload` the next code among one direction's `routes`. Both sides must add the same in the same order. */
export function addRoute(routes: Route[], name: string, payload: Payload): Route {
	const code = routes.size() + 1;
	if (code > LAST_CODE) fail("messages", `one side can send at most ${LAST_CODE} kinds of message.`);
	const route = { code, name, payload, isSized: payload.hasBlobs || payload.minBytes !== payload.maxBytes };
	routes.push(route);
	return route;
}
