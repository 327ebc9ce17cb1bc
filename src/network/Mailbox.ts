//!optimize 2
import { Connection, Listeners } from "../common/Listeners";
import { readFunction } from "../common/readConfig";
import type { Endpoint } from "./Endpoint";
import type { Link } from "./Link";
import { BLOB_BYTES } from "./packet/format";
import type { Receiver } from "./packet/readFrames";
import type { Route } from "./protocol/Route";
import { WaitingRoom } from "./WaitingRoom";

function withTraceback(problem: unknown): string {
	return debug.traceback(tostring(problem), 2);
}

/** The receiving end of one message: it decodes each frame and gets the value to the listeners. */
export class Mailbox implements Receiver {
	public readonly listeners = new Listeners<defined | undefined, unknown>();
	/** Made on first need, since most messages never wait. */
	public waiting: WaitingRoom | undefined;
	private isDraining = false;

	public constructor(
		public readonly route: Route,
		private readonly endpoint: Endpoint,
	) {}

	public receive(
		link: Link,
		source: buffer,
		start: number,
		finish: number,
		blobs: ReadonlyArray<unknown> | undefined,
		blobStart: number,
		blobFinish: number,
	): void {
		const { route, endpoint, listeners } = this;
		const [ok, result] = route.payload.read(source, start, finish, blobs, blobStart, blobFinish);
		if (!ok) {
			const { path, message } = result[0];
			return endpoint.reporter.report("invalid", link.player, route.name, `${path}: ${message}`);
		}
		endpoint.traffic.messagesReceived += 1;
		if (listeners.subscriptions.size() > 0 && !this.isDraining) return listeners.fire(link.player, result);

		this.waiting ??= new WaitingRoom(endpoint.protocol.limits);
		if (!this.waiting.add({ link, value: result, bytes: finish - start + (blobFinish - blobStart) * BLOB_BYTES })) {
			const detail = `${route.name}: dropped, as nothing listens for it and its queue is full. Connect a listener with "on".`;
			endpoint.reporter.report("unheard", link.player, route.name, detail);
		}
	}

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
