import { describe } from "../../common/describe";
import { readNumber } from "../../common/readConfig";
import type { Endpoint } from "../peers/Endpoint";
import type { Lane } from "../peers/Lane";
import type { NetworkErrorCode } from "../peers/NetworkError";
import type { Peer } from "../peers/Peer";
import { withTraceback } from "../peers/withTraceback";
import { copyBytes, copyFrame, Frame } from "../protocol/Frame";
import type { Use } from "../protocol/readUse";
import type { Route } from "../protocol/Route";
import { Drop, MiddlewareContext, Stage } from "./types";

/** A message, decoded and encoded. `updateData` replaces both. */
export interface Passage {
	data: unknown;
	frame: Frame;
	isUpdated?: boolean;
}

/** What a stateful handler keeps its state under: it lasts as long as the peer, or for a broadcast the side, does. */
export const ownerOf = new WeakMap<object, object>();

/**
 * Runs a message's handlers on a thread of their own, at once, and gives their context. `leave` is then called for each
 * peer in that peer's turn, so a handler that yields holds up what follows it and overtakes nothing. It gets a `cause`
 * if the message was dropped.
 */
export function runMiddleware<Box extends { readonly peer: Peer; readonly lane: Lane }>(
	endpoint: Endpoint,
	handlers: ReadonlyArray<Use["handler"]>,
	stage: Stage,
	route: Route,
	boxes: ReadonlyArray<Box>,
	passage: Passage,
	leave: (box: Box, cause: NetworkErrorCode | undefined) => void,
): Writable<MiddlewareContext<unknown, defined>> {
	const { timers } = endpoint;
	const only = boxes.size() === 1 ? boxes[0].peer : undefined;
	let cause: NetworkErrorCode | undefined;
	let isSettled = false;
	const { middlewareSeconds } = endpoint.protocol.limits;
	const deadline = timers.after(middlewareSeconds, () =>
		settle(
			"middleware",
			`dropped, as a middleware held it for over "limits.middlewareSeconds" (${middlewareSeconds}).`,
		),
	);

	const turns = boxes.map((box) => {
		const lane = route.unreliable ? undefined : box.lane;
		const turn = { lane, name: route.name, isReady: false, run: () => leave(box, cause) };
		lane?.join(turn);
		return turn;
	});

	function settle(code?: NetworkErrorCode, detail?: string): void {
		if (isSettled) return;
		isSettled = true;
		timers.cancel(deadline);
		cause = code;
		for (const turn of turns) turn.isReady = true;
		for (const turn of turns) {
			if (turn.lane === undefined) turn.run();
			else turn.lane.advance();
		}
		if (code === undefined) return;
		endpoint.reporter.report(
			code,
			only?.player,
			route.name,
			`${route.name}: ${detail}`,
			stage === "send" || undefined,
		);
	}

	const argument = (first: unknown, second: unknown) => (rawequal(first, context) ? second : first);
	const context: Writable<MiddlewareContext<unknown, defined>> = {
		message: route.name,
		stage,
		side: endpoint.side,
		unreliable: route.unreliable === true,
		player: only?.player,
		players: boxes.mapFiltered((box) => box.peer.player),
		time: endpoint.now(),
		data: passage.data,
		updateData: (first: unknown, second?: unknown) => {
			const data = argument(first, second);
			const frame = copyFrame(endpoint.encoder.encode(route, data, stage === "send"));
			if (isSettled) return;
			context.data = data;
			passage.data = data;
			passage.frame = frame;
			passage.isUpdated = true;
		},
		getRawData: () => {
			const { bytes, length, blobs } = passage.frame;
			return { buffer: copyBytes(bytes, 0, length), blobs: table.clone(blobs) };
		},
		wait: (first: unknown, second?: unknown) => {
			const thread = coroutine.running();
			timers.after(readNumber(argument(first, second), "wait", 0), () => task.spawn(thread));
			coroutine.yield();
		},
	};
	ownerOf.set(context, only ?? endpoint);

	task.spawn(() => {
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
	return context;
}
