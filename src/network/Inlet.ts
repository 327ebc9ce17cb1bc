//!optimize 2
import type { Endpoint } from "./Endpoint";
import { copyFrame, Frame } from "./Frame";
import type { Link } from "./Link";
import { runMiddleware } from "./middleware/runMiddleware";
import { ID_BYTES } from "./packet/format";
import type { Receiver } from "./packet/readFrames";
import { weighBlobs } from "./packet/weighBlobs";
import type { Route } from "./protocol/Route";

/** Where the values of one route end up. `id` is that of the call, on a route that has them. */
export interface Destination {
	/** Asked before decoding. After a yes, `accept` or `lose` follows unless the conversation ends. */
	readonly reserve?: (link: Link, id: number) => boolean;
	accept(link: Link, value: unknown, bytes: number, id: number): void;
	/** The frame was dropped, and that has been reported. */
	lose(link: Link, id: number): void;
}

/** Takes one route's frames through its rate, its schema and its middleware, in that order, to their destination. */
export class Inlet implements Receiver {
	public constructor(
		public readonly route: Route,
		private readonly endpoint: Endpoint,
		private readonly destination: Destination,
	) {
		endpoint.receivers.set(route.code, this);
	}

	public receive(
		link: Link,
		source: buffer,
		start: number,
		finish: number,
		blobs: ReadonlyArray<unknown> | undefined,
		blobStart: number,
		blobFinish: number,
	): void {
		const { route, endpoint, destination } = this;
		const { payload } = route;
		const id = route.hasId ? buffer.readu16(source, start - ID_BYTES) : 0;
		if (destination.reserve !== undefined && !destination.reserve(link, id)) return;
		if (route.rate !== undefined && !link.allowance!.admits(route, endpoint.arrivedAt)) {
			const detail = `${route.name}: dropped, as it is over its rate of ${route.rate.perSecond} a second.`;
			endpoint.reporter.report("rate", link.player, route.name, detail);
			return destination.lose(link, id);
		}

		if (link.held > 0 && link.allowance !== undefined && link.held >= endpoint.protocol.limits.heldMessages) {
			const detail = `${route.name}: dropped, as middleware is holding "limits.heldMessages" from this player.`;
			endpoint.reporter.report("busy", link.player, route.name, detail);
			return destination.lose(link, id);
		}

		let value: unknown = payload.quick && payload.quick.read(source, start, finish);
		if (value === undefined) {
			const [ok, result] = payload.read(source, start, finish, blobs, blobStart, blobFinish, math.huge);
			if (!ok) {
				const issue = payload.explain(source, start, finish, blobs, blobStart, blobFinish, math.huge);
				endpoint.reporter.report("invalid", link.player, route.name, `${issue.path}: ${issue.message}`);
				return destination.lose(link, id);
			}
			value = result;
		}
		// A schema's `check` is user code, and can make the player leave.
		if (link.isClosed) return;
		endpoint.traffic.messagesReceived += 1;

		const own =
			blobs === undefined || blobStart === blobFinish
				? undefined
				: (blobs as defined[]).move(blobStart, blobFinish - 1, 0, []);
		const bytes = finish - start + (own === undefined ? 0 : weighBlobs(own));
		if (endpoint.pipeline.handlers.has(route)) {
			this.intercept(link, value, copyFrame(source, start, finish, own ?? []), bytes, id);
		} else if (link.inbound.isBusy && !route.unreliable) {
			this.acceptInTurn(link, value, bytes, id);
		} else {
			destination.accept(link, value, bytes, id);
		}
	}

	// These two are apart from `receive` so that it makes no closure.

	private acceptInTurn(link: Link, value: unknown, bytes: number, id: number): void {
		link.held += 1;
		link.inbound.follow(() => {
			link.held -= 1;
			this.destination.accept(link, value, bytes, id);
		});
	}

	private intercept(link: Link, data: unknown, frame: Frame, bytes: number, id: number): void {
		link.held += 1;
		runMiddleware(this.endpoint, "receive", this.route, [link], { data, frame }, (_, passage) => {
			link.held = math.max(0, link.held - 1);
			if (link.isClosed) return;
			if (passage === undefined) this.destination.lose(link, id);
			else this.destination.accept(link, passage.data, bytes, id);
		});
	}
}
