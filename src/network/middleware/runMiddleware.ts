import { describe } from "../../common/describe";
import { readNumber } from "../../common/readConfig";
import { spawn } from "../../common/spawn";
import type { Endpoint } from "../Endpoint";
import { copyFrame, Frame } from "../Frame";
import type { Link } from "../Link";
import type { NetworkErrorCode } from "../NetworkError";
import type { Route } from "../protocol/Route";
import { withTraceback } from "../withTraceback";
import { Drop, MiddlewareContext, Stage } from "./types";

/** A message, decoded and encoded. */
export interface Passage {
	readonly data: unknown;
	readonly frame: Frame;
}

/** What a stateful handler keeps its state under: it lasts as long as the peer, or for a broadcast the side, does. */
export const ownerOf = new WeakMap<object, object>();

/**
 * Runs a message's handlers on a thread of their own, at once. `deliver` is then called for each link in that link's
 * turn, so a handler that yields holds up what follows it and overtakes nothing. It gets nothing for a dropped message.
 */
export function runMiddleware(
	endpoint: Endpoint,
	stage: Stage,
	route: Route,
	links: ReadonlyArray<Link>,
	entering: Passage,
	deliver: (link: Link, passage: Passage | undefined) => void,
): void {
	const { timers } = endpoint;
	const handlers = endpoint.pipeline.handlers.get(route)!;
	const only = links.size() === 1 ? links[0] : undefined;
	let passage: Passage | undefined = entering;
	let isSettled = false;
	const { middlewareSeconds } = endpoint.protocol.limits;
	const deadline = timers.after(middlewareSeconds, () =>
		settle(
			"middleware",
			`dropped, as a middleware held it for over "limits.middlewareSeconds" (${middlewareSeconds}).`,
		),
	);

	const turns = links.map((link) => {
		const lane = route.unreliable ? undefined : stage === "send" ? link.outbound : link.inbound;
		const turn = { lane, isReady: false, run: () => deliver(link, passage) };
		lane?.join(turn);
		return turn;
	});

	function settle(code?: NetworkErrorCode, detail?: string): void {
		if (isSettled) return;
		isSettled = true;
		timers.cancel(deadline);
		if (code !== undefined) passage = undefined;
		for (const turn of turns) turn.isReady = true;
		for (const turn of turns) {
			if (turn.lane === undefined) turn.run();
			else turn.lane.advance();
		}
		if (code !== undefined) endpoint.reporter.report(code, only?.player, route.name, `${route.name}: ${detail}`);
	}

	const argument = (first: unknown, second: unknown) => (rawequal(first, context) ? second : first);
	const context: Writable<MiddlewareContext<unknown, defined>> = {
		message: route.name,
		stage,
		side: endpoint.side,
		unreliable: route.unreliable === true,
		player: only?.player,
		players: links.mapFiltered((link) => link.player),
		time: endpoint.now(),
		data: entering.data,
		updateData: (first: unknown, second?: unknown) => {
			const data = argument(first, second);
			const frame = endpoint.encoder.frame(route, data, stage === "send");
			if (isSettled) return;
			context.data = data;
			passage = { data, frame };
		},
		getRawData: () => {
			const { frame } = passage ?? entering;
			return copyFrame(frame.buffer, 0, buffer.len(frame.buffer), frame.blobs);
		},
		wait: (first: unknown, second?: unknown) => {
			const thread = coroutine.running();
			timers.after(readNumber(argument(first, second), "wait", 0), () => task.spawn(thread));
			coroutine.yield();
		},
	};
	ownerOf.set(context, only ?? endpoint);

	spawn(() => {
		for (const handler of handlers) {
			const [ok, result] = xpcall(handler, withTraceback, context);
			if (!ok) return settle("middleware", `dropped, as a middleware threw: ${result}`);
			if (result === Drop) return settle("dropped", "dropped by a middleware.");
			if (result !== undefined) {
				// A filter that returns false or new data must not let the original through.
				return settle(
					"middleware",
					`dropped, as a middleware returned ${describe(result)}. Return Keywire.Drop or nothing, and change data with updateData.`,
				);
			}
			if (isSettled) return;
		}
		settle();
	});
}
