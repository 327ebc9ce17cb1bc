import { runMiddleware } from "../middleware/runMiddleware";
import type { Endpoint } from "../peers/Endpoint";
import type { NetworkErrorCode } from "../peers/NetworkError";
import type { Use } from "../protocol/readUse";
import type { Route } from "../protocol/Route";
import { decodeAgain, dropData, footprintOf, Held } from "./Held";

/** What a message's turn in middleware takes in memory, in bytes: a thread, a context and a timer. */
const MIDDLEWARE_FOOTPRINT = 3072;

/**
 * Keeps a message for its middleware or, with no `handlers`, for its turn behind one that has some. `leave` gets a cause
 * if middleware dropped it.
 */
export function hold(
	endpoint: Endpoint,
	route: Route,
	handlers: ReadonlyArray<Use["handler"]> | undefined,
	held: Held,
	leave: (cause: NetworkErrorCode | undefined) => void,
): void {
	const { inbox } = held;
	const footprint = footprintOf(held) + (handlers === undefined ? 0 : MIDDLEWARE_FOOTPRINT);
	const count = (sign: number): void => {
		if (route.unreliable) inbox.unreliableFootprint += sign * footprint;
		else inbox.heldFootprint += sign * footprint;
		if (!route.isInternal) inbox.held += sign;
	};
	let isOut = false;
	const release = (_?: unknown, cause?: NetworkErrorCode): void => {
		isOut = true;
		count(-1);
		if (!inbox.peer.isClosed) leave(cause);
	};
	count(1);
	if (handlers === undefined) inbox.lane.follow(release);
	const context = handlers && runMiddleware(endpoint, handlers, "receive", route, [inbox], held, release);

	// One message can decode to far more than the server may hold. That one waits as bytes.
	if (isOut || held.isUpdated || footprint <= inbox.mostHeld(route)) return;
	dropData(held);
	if (context === undefined) return;
	context.data = undefined;
	const decoded = setmetatable(new Array<defined>(), { __mode: "v" });
	setmetatable(context, {
		__index: (_, key) => {
			if (key !== "data") return undefined;
			const data = decoded[0] ?? decodeAgain(route, held)[1];
			decoded[0] = data;
			return data;
		},
	});
}
