//!optimize 2
import { Connection, Listeners } from "../common/Listeners";
import { readFunction } from "../common/readConfig";
import type { Endpoint } from "./Endpoint";
import type { Destination } from "./Inlet";
import type { Link } from "./Link";
import type { Route } from "./protocol/Route";
import { WaitingRoom } from "./WaitingRoom";
import { withTraceback } from "./withTraceback";

/** The receiving end of one message: it gets each value to the listeners. */
export class Mailbox implements Destination {
	public readonly listeners = new Listeners<defined | undefined, unknown>();
	/** Made on first need, since most messages never wait. */
	public waiting: WaitingRoom | undefined;
	private isDraining = false;

	public constructor(
		private readonly route: Route,
		private readonly endpoint: Endpoint,
	) {}

	public accept(link: Link, value: unknown, bytes: number): void {
		const { route, endpoint, listeners } = this;
		if (listeners.subscriptions.size() > 0 && !this.isDraining) return listeners.fire(link.player, value);

		this.waiting ??= new WaitingRoom(endpoint.protocol.limits);
		// An unreliable message is replaced by the next, so only the latest from each sender waits.
		if (route.unreliable) this.waiting.forget(link);
		if (!this.waiting.add({ link, value, bytes })) {
			const detail = `${route.name}: dropped, as nothing listens for it and its queue is full. Connect a listener with "on".`;
			endpoint.reporter.report("unheard", link.player, route.name, detail);
		}
	}

	/** Nobody is waiting for a plain message. */
	public lose(): void {}

	public listen(listener: (...args: unknown[]) => unknown, caller: "on" | "once"): Connection {
		readFunction(listener, `${caller}("${this.route.name}")`);
		const isOnce = caller === "once";
		const takesPlayer = this.endpoint.side === "server";
		const connection: Connection = this.listeners.connect((player, value) => {
			if (isOnce) connection.Disconnect();
			let ok: boolean;
			let problem: unknown;
			if (takesPlayer) [ok, problem] = xpcall(listener, withTraceback, player, value);
			else [ok, problem] = xpcall(listener, withTraceback, value);
			if (!ok)
				this.endpoint.reporter.report(
					"listener",
					player,
					this.route.name,
					`${this.route.name}: a listener threw: ${problem}`,
				);
		}, caller);
		this.drain();
		return connection;
	}

	/** A listener that connects another joins the drain under way, so a chain of `once` does not nest. */
	private drain(): void {
		if (this.waiting === undefined || this.isDraining) return;
		this.isDraining = true;
		while (!this.listeners.isEmpty()) {
			const oldest = this.waiting?.takeOldest();
			if (oldest === undefined) break;
			this.listeners.fire(oldest.link.player, oldest.value);
		}
		this.isDraining = false;
	}
}
