//!optimize 2
import { describe } from "../common/describe";
import { fail } from "../common/fail";
import type { Connection } from "../common/Listeners";
import { sortedKeys } from "../common/sortedKeys";
import { unknownName } from "../common/suggest";
import { Answerer } from "./calls/Answerer";
import { Caller } from "./calls/Caller";
import type { InvokeResult } from "./calls/InvokeResult";
import type { Endpoint } from "./Endpoint";
import { copyFrame } from "./Frame";
import { Inlet } from "./Inlet";
import type { Link } from "./Link";
import { Mailbox } from "./Mailbox";
import { sendThroughMiddleware } from "./middleware/sendThroughMiddleware";
import type { NetworkStats } from "./NetworkStats";
import { OTHER_SIDE } from "./protocol/addMessage";
import type { Route } from "./protocol/Route";
import type { Side } from "./types";

/** The user's messages on one side, by name. */
export class Messages {
	private readonly outgoing: ReadonlyMap<string, Route>;
	private readonly mailboxes = new Map<Route, Mailbox>();
	private readonly caller: Caller;
	private readonly answerer: Answerer;

	public constructor(public readonly endpoint: Endpoint) {
		const { side, protocol } = endpoint;
		this.outgoing = protocol.messages[side];
		this.caller = new Caller(endpoint);
		this.answerer = new Answerer(endpoint);
		for (const [, route] of protocol.messages[OTHER_SIDE[side]]) {
			if (route.reply !== undefined) continue;
			const mailbox = new Mailbox(route, endpoint);
			this.mailboxes.set(route, mailbox);
			new Inlet(route, endpoint, mailbox);
		}
		endpoint.hooks.ended.push((link) => {
			for (const [, mailbox] of this.mailboxes) mailbox.waiting?.forget(link);
		});
	}

	/**
	 * Encodes once, and batches the frame on each recipient's link. Throws before it touches any of them.
	 *
	 * @param choose Fills `links` from `target` and gives their count. It is asked after encoding, since a schema's
	 * `check` may make a send of its own, which uses the same list.
	 */
	public send(
		caller: string,
		name: string,
		data: unknown,
		links: ReadonlyArray<Link>,
		choose: (target: unknown) => number,
		target?: unknown,
	): void {
		const { endpoint } = this;
		let route = this.outgoing.get(name);
		if (route === undefined || route.hasId || endpoint.isDestroyed)
			route = this.find(caller, name, endpoint.side, false);
		const [source, length, blobs] = endpoint.encoder.encode(route, data);
		const count = choose(target);
		if (endpoint.pipeline.handlers.has(route)) {
			const own = (links as Link[]).move(0, count - 1, 0, []);
			return sendThroughMiddleware(endpoint, route, { data, frame: copyFrame(source, 0, length, blobs) }, own);
		}
		for (const index of $range(1, count)) links[index - 1].send(route, source, length, blobs);
	}

	public listen(caller: "on" | "once", name: string, listener: Callback): Connection {
		return this.mailboxes
			.get(this.find(caller, name, OTHER_SIDE[this.endpoint.side], false))!
			.listen(listener, caller);
	}

	public invoke(name: string, data: unknown, link: Link | undefined): InvokeResult<unknown> {
		return this.caller.invoke(this.find("invoke", name, this.endpoint.side, true), data, link);
	}

	public setCallback(name: string, callback: Callback): Connection {
		return this.answerer.setCallback(
			this.find("setCallback", name, OTHER_SIDE[this.endpoint.side], true),
			callback,
		);
	}

	public getStats(): NetworkStats {
		const { traffic, reporter, links } = this.endpoint;
		let pendingBytes = 0;
		for (const link of links) pendingBytes += link.batch.size + (link.unreliableBatch?.size ?? 0);
		let waitingMessages = 0;
		for (const [, mailbox] of this.mailboxes) waitingMessages += mailbox.waiting?.count() ?? 0;
		const callsInFlight = this.caller.count();
		return {
			...traffic,
			errors: reporter.count,
			peers: links.size(),
			pendingBytes,
			waitingMessages,
			callsInFlight,
		};
	}

	public destroy(): void {
		this.endpoint.destroy();
		this.answerer.disconnectAll();
		for (const [, mailbox] of this.mailboxes) mailbox.listeners.disconnectAll();
	}

	/** The route of a message, or of a request, that `sender` sends. Throws with the reason if there is none. */
	private find(caller: string, name: unknown, sender: Side, isRequest: boolean): Route {
		const { side, protocol } = this.endpoint;
		this.endpoint.checkAlive(caller);
		const place = `${side}:${caller}`;
		const route = protocol.messages[sender].get(name as string);
		if (route !== undefined) {
			if ((route.reply !== undefined) === isRequest) return route;
			if (isRequest) fail(place, `"${name}" has no "reply". Give it one, or use emit and on.`);
			fail(place, `"${name}" has a "reply", so it is a request. Use invoke and setCallback.`);
		}
		if (!typeIs(name, "string")) {
			const order =
				side === "server" && (caller === "emit" || caller === "invoke") ? " (the player comes first)" : "";
			fail(
				place,
				`expected the name of a message, got ${describe(name)}. Check the arguments${order}, and the colon.`,
			);
		}
		if (!protocol.messages[OTHER_SIDE[sender]].has(name)) {
			fail(place, unknownName("message", name, sortedKeys(protocol.messages[sender])));
		}
		const verb = sender === side ? "send" : "listen for";
		fail(
			place,
			`"${name}" is sent by the ${OTHER_SIDE[sender]}, so the ${side} cannot ${verb} it. Change its "from" to allow that.`,
		);
	}
}
