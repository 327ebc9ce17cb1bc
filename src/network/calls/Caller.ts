import { fail } from "../../common/fail";
import type { Endpoint } from "../Endpoint";
import { Inlet } from "../Inlet";
import type { Link } from "../Link";
import { sendThroughMiddleware } from "../middleware/sendThroughMiddleware";
import { CALL_IDS, ID_BYTES } from "../packet/format";
import { OTHER_SIDE } from "../protocol/addMessage";
import type { Route } from "../protocol/Route";
import { InvokeFailure, InvokeResult, Refusal } from "./InvokeResult";

interface Call {
	readonly route: Route;
	readonly finish: (result: InvokeResult<unknown>) => void;
}

/** The calls that are waiting on one peer. Ids belong to a link, so one player can never answer for another. */
interface Calls {
	readonly byId: Map<number, Call>;
	count: number;
	lastId: number;
}

/** The asking end of every request of one side. */
export class Caller {
	private readonly calls = new Map<Link, Calls>();

	public constructor(private readonly endpoint: Endpoint) {
		const { protocol, side } = endpoint;
		const answer = (link: Link, id: number, route: Route | undefined, result: InvokeResult<unknown>) =>
			this.answer(link, id, route, result);
		for (const [, route] of protocol.messages[side]) {
			if (route.reply === undefined) continue;
			new Inlet(route.reply, endpoint, {
				accept(link, value, _, id) {
					answer(link, id, route, { ok: true, value });
				},
				lose(link, id) {
					answer(link, id, route, { ok: false, code: "failed" });
				},
			});
		}
		const refusal = protocol.refusals[OTHER_SIDE[side]];
		if (refusal !== undefined) {
			endpoint.receivers.set(refusal.code, {
				route: refusal,
				receive(link, source, start) {
					const id = buffer.readu16(source, start - ID_BYTES);
					const code = buffer.readu8(source, start) === Refusal.Dropped ? "dropped" : "failed";
					link.inbound.follow(() => answer(link, id, undefined, { ok: false, code }));
				},
			});
		}
		endpoint.hooks.ended.push((link, reason) => this.failAll(link, reason === "left" ? "left" : "dropped"));
	}

	/** Yields until there is a result. Throws on a wrong value, as `emit` does. */
	public invoke(route: Route, data: unknown, link: Link | undefined): InvokeResult<unknown> {
		const { endpoint } = this;
		if (!coroutine.isyieldable())
			fail(`${endpoint.side}:invoke`, "yields, so it cannot be used here. Call it in task.spawn.");
		const hasMiddleware = endpoint.pipeline.handlers.has(route);
		const frame = endpoint.encoder.frame(route, data);
		if (link === undefined || link.isClosed) return { ok: false, code: "left" };

		const calls = this.calls.get(link) ?? { byId: new Map<number, Call>(), count: 0, lastId: 0 };
		this.calls.set(link, calls);
		if (calls.count >= endpoint.protocol.limits.callsInFlight) {
			const detail = `${route.name}: not sent, as ${calls.count} calls are in flight. Raise "limits.callsInFlight".`;
			endpoint.reporter.report("busy", link.player, route.name, detail);
			return { ok: false, code: "dropped" };
		}
		do calls.lastId = (calls.lastId + 1) % CALL_IDS;
		while (calls.byId.has(calls.lastId));
		const id = calls.lastId;

		const thread = coroutine.running();
		let result: InvokeResult<unknown> | undefined;
		let isWaiting = false;
		const finish = (outcome: InvokeResult<unknown>): void => {
			if (result !== undefined) return;
			result = outcome;
			calls.byId.delete(id);
			calls.count -= 1;
			endpoint.timers.cancel(timer);
			// The caller's thread may have been cancelled meanwhile.
			if (isWaiting && coroutine.status(thread) === "suspended") task.spawn(thread);
		};
		const timer = endpoint.timers.after(route.timeout!, () => finish({ ok: false, code: "timeout" }));
		const drop = () => finish({ ok: false, code: "dropped" });
		calls.byId.set(id, { route, finish });
		calls.count += 1;

		if (hasMiddleware) sendThroughMiddleware(endpoint, route, { data, frame }, [link], id, drop);
		else if (!link.send(route, frame.buffer, buffer.len(frame.buffer), frame.blobs, id)) drop();
		isWaiting = true;
		while (result === undefined) coroutine.yield();
		return result;
	}

	public count(): number {
		let count = 0;
		for (const [, calls] of this.calls) count += calls.count;
		return count;
	}

	/** @param route The request that the answer claims to be for. A refusal fits any. */
	private answer(link: Link, id: number, route: Route | undefined, result: InvokeResult<unknown>): void {
		const call = this.calls.get(link)?.byId.get(id);
		if (call !== undefined && (route === undefined || call.route === route)) return call.finish(result);
		const detail = `${route?.name ?? "A request"}: ignored a reply that matches no call. It may have come after the timeout.`;
		this.endpoint.reporter.report("unmatched", link.player, route?.name, detail);
	}

	private failAll(link: Link, code: InvokeFailure): void {
		const calls = this.calls.get(link);
		if (calls === undefined) return;
		if (link.isClosed) this.calls.delete(link);
		for (const [, call] of table.clone(calls.byId)) call.finish({ ok: false, code });
	}
}
