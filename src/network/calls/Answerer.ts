import type { Connection } from "../../common/Listeners";
import { readFunction } from "../../common/readConfig";
import { spawn } from "../../common/spawn";
import type { Endpoint } from "../Endpoint";
import { Inlet } from "../Inlet";
import type { Link } from "../Link";
import { OTHER_SIDE } from "../protocol/addMessage";
import type { Route } from "../protocol/Route";
import type { Timer } from "../Timers";
import { withTraceback } from "../withTraceback";
import { Refusal } from "./InvokeResult";

interface Request {
	readonly link: Link;
	readonly route: Route;
	readonly id: number;
	readonly data: unknown;
	readonly timer: Timer;
	/** Whether a callback has it. */
	isStarted: boolean;
	/** Whether its caller is gone. It still counts as in flight, or greeting again would be a way round the limit. */
	isOrphan?: boolean;
}

interface Handler {
	readonly callback: Callback;
	readonly connection: { Connected: boolean; Disconnect(): void };
}

/** The answering end of every request of one side. */
export class Answerer {
	private readonly handlers = new Map<Route, Handler>();
	/** Each peer's requests that have no answer yet, oldest first. One is forgotten when its caller stops waiting. */
	private readonly open = new Map<Link, Request[]>();

	/** How many more are being decoded or are in middleware. */
	private readonly reserved = new Map<Link, number>();

	public constructor(private readonly endpoint: Endpoint) {
		for (const [, route] of endpoint.protocol.messages[OTHER_SIDE[endpoint.side]]) {
			if (route.reply === undefined) continue;
			const take = (link: Link, data: unknown, id: number) => this.take(link, route, data, id);
			const refuse = (link: Link, id: number): void => {
				this.unreserve(link);
				this.refuse(link, id, Refusal.Dropped);
			};
			new Inlet(route, endpoint, {
				reserve: (link, id) => this.reserve(link, route, id),
				accept(link, data, _, id) {
					take(link, data, id);
				},
				lose(link, id) {
					refuse(link, id);
				},
			});
		}
		endpoint.hooks.ended.push((link) => {
			for (const request of [...(this.open.get(link) ?? [])]) {
				request.isOrphan = true;
				if (link.isClosed || !request.isStarted) this.close(request);
			}
			this.reserved.delete(link);
			if (link.isClosed) this.open.delete(link);
		});
	}

	/** Replaces the route's callback, and gives it the requests that were waiting for one. */
	public setCallback(route: Route, callback: Callback): Connection {
		const { handlers } = this;
		readFunction(callback, `setCallback("${route.name}")`);
		handlers.get(route)?.connection.Disconnect();
		const connection = {
			Connected: true,
			Disconnect(): void {
				if (connection.Connected) handlers.delete(route);
				connection.Connected = false;
			},
		};
		handlers.set(route, { callback, connection });
		for (const [, requests] of table.clone(this.open)) {
			for (const request of [...requests]) {
				if (request.route === route && !request.isOrphan) this.start(request);
			}
		}
		return connection;
	}

	public disconnectAll(): void {
		for (const [, { connection }] of this.handlers) connection.Disconnect();
	}

	private reserve(link: Link, route: Route, id: number): boolean {
		const { reporter, protocol } = this.endpoint;
		const reserved = this.reserved.get(link) ?? 0;
		const inFlight = reserved + (this.open.get(link)?.size() ?? 0);
		if (inFlight < protocol.limits.callsInFlight) {
			this.reserved.set(link, reserved + 1);
			return true;
		}
		this.refuse(link, id, Refusal.Dropped);
		reporter.report("busy", link.player, route.name, `${route.name}: refused, as ${inFlight} calls are in flight.`);
		return false;
	}

	private unreserve(link: Link): void {
		const reserved = this.reserved.get(link) ?? 0;
		if (reserved > 1) this.reserved.set(link, reserved - 1);
		else this.reserved.delete(link);
	}

	private take(link: Link, route: Route, data: unknown, id: number): void {
		const { reporter, timers } = this.endpoint;
		const requests = this.open.get(link) ?? [];
		this.open.set(link, requests);
		this.unreserve(link);
		const timer = timers.after(route.timeout!, () => {
			this.close(request);
			if (request.isStarted) return;
			const detail = `${route.name}: timed out with no callback. Give it one with "setCallback".`;
			reporter.report("unheard", link.player, route.name, detail);
		});
		const request: Request = { link, route, id, data, timer, isStarted: false };
		requests.push(request);
		this.start(request);
	}

	private start(request: Request): void {
		const callback = this.handlers.get(request.route)?.callback;
		if (callback === undefined || request.isStarted) return;
		request.isStarted = true;
		spawn(() => this.answer(request, callback));
	}

	private answer(request: Request, callback: Callback): void {
		const { link, route, id, data } = request;
		const { encoder, reporter, side } = this.endpoint;
		const [ok, result] = xpcall(() => {
			const value: unknown = side === "server" ? callback(link.player, data) : callback(data);
			return encoder.frame(route.reply!, value);
		}, withTraceback);
		if (this.close(request) && !request.isOrphan) {
			if (ok) link.send(route.reply!, result.buffer, buffer.len(result.buffer), result.blobs, id);
			// The caller learns only that it failed: the text could give away the server's code.
			else this.refuse(link, id, Refusal.Failed);
		}
		if (!ok) reporter.report("callback", link.player, route.name, `${route.name}: its callback failed: ${result}`);
	}

	/** Says whether its caller may still be waiting. */
	private close(request: Request): boolean {
		const requests = this.open.get(request.link);
		const index = requests?.indexOf(request) ?? -1;
		if (index < 0) return false;
		requests!.remove(index);
		this.endpoint.timers.cancel(request.timer);
		return true;
	}

	private refuse(link: Link, id: number, refusal: Refusal): void {
		const bytes = buffer.create(1);
		buffer.writeu8(bytes, 0, refusal);
		link.send(this.endpoint.protocol.refusals[this.endpoint.side]!, bytes, 1, [], id);
	}
}
