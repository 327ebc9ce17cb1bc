//!optimize 2
import type { Quick } from "../../codec/quick/Quick";
import type { Endpoint } from "../peers/Endpoint";
import type { NetworkErrorCode } from "../peers/NetworkError";
import { Layout } from "../protocol/format";
import { workLimitOf } from "../protocol/readLimits";
import type { Use } from "../protocol/readUse";
import type { Route } from "../protocol/Route";
import { BLOB_BYTES } from "../protocol/weighBlobs";
import { Work } from "./Budget";
import type { Destination } from "./Destination";
import type { Dispatch, Listener } from "./Dispatch";
import { explainFailure } from "./explainFailure";
import { copyOut, decodeAgain, Held } from "./Held";
import { hold } from "./hold";
import type { Inbox } from "./Inbox";
import type { Waiting } from "./Waiting";

/** Takes one route's frames through its rate, its schema and its middleware, in that order, to their destination. */
export class Inlet {
	/** The one listener, if a frame needs nothing but `readQuick` and a call of it. Absent fields are slower to read. */
	public direct: Listener | false = false;
	/** Whether the destination takes values now. Until it does, they wait. */
	public isHeard = true;

	// What `readFrames` needs of the route, one look-up away.
	public readonly minBytes: number;
	public readonly hasHeader: boolean;
	/** Whether the header is a size alone. */
	public readonly isShortSized: boolean;
	/** False too for a message with no data, which has nothing to read. */
	public readonly readQuick: Quick["read"] | false;
	public readonly quickWork: number;
	/** Whether `readQuick` can cost more than a direct frame is charged, so that it is paid for besides. */
	public readonly isHeavy: boolean;
	public readonly mostBlobs: number;

	private readonly mostWork: number;
	private handlers: ReadonlyArray<Use["handler"]> | undefined;
	private sole: Listener | undefined;

	public constructor(
		public readonly route: Route,
		private readonly endpoint: Endpoint,
		private readonly waiting: Waiting,
		public readonly destination: Destination,
	) {
		const { payload } = route;
		const { limits } = endpoint.protocol;
		const isLimited = endpoint.side === "server";
		this.minBytes = payload.minBytes;
		this.hasHeader = route.isSized || route.hasId === true;
		this.readQuick = (payload.signature !== "" && payload.quick?.read) || false;
		this.quickWork = payload.quick?.work ?? math.huge;
		this.isHeavy = this.quickWork + Work.Frame / 2 > Work.DirectFrame;
		this.isShortSized = route.isSized && !route.hasId && !payload.hasBlobs;
		this.mostBlobs = isLimited ? limits.packetBytes / BLOB_BYTES : math.huge;
		this.mostWork = isLimited ? workLimitOf(limits, route) : math.huge;
	}

	/** @param sole The only listener, if it may run on a packet's thread. */
	public setHeard(isHeard: boolean, sole?: Listener): void {
		this.isHeard = isHeard;
		this.sole = sole;
		const isPlain =
			this.handlers === undefined && this.route.rate === undefined && this.route.payload.quick !== undefined;
		this.direct = (isPlain && sole) || false;
	}

	public setHandlers(handlers: ReadonlyArray<Use["handler"]> | undefined): void {
		this.handlers = handlers;
		this.setHeard(this.isHeard, this.sole);
	}

	/** Takes the frame whose payload is bytes [start, finish) of the packet. */
	public receive(dispatch: Dispatch, start: number, finish: number, blobCount: number): void {
		const { route, endpoint, destination, handlers, readQuick } = this;
		const { inbox, packet, budget } = dispatch;
		const { peer } = inbox;
		const { bytes, blobs, blobAt } = packet;
		packet.blobAt = blobAt + blobCount;
		budget.work -= blobCount + (route.hasId || route.isInternal ? Work.Bookkeeping : Work.Frame);

		const id = route.hasId ? buffer.readu16(bytes, start - Layout.IdBytes) : 0;
		if (destination.reserve !== undefined && !destination.reserve(peer, id)) return;
		if (route.rate !== undefined && !inbox.isWithinRate(route, budget.time)) {
			return this.drop(
				inbox,
				id,
				"rate",
				`${route.name}: dropped, as it is over its rate of ${route.rate.perSecond} a second.`,
			);
		}
		const isHeld = handlers !== undefined || (inbox.lane.isBusy && !route.unreliable);
		if (isHeld && !inbox.mayHold(route)) {
			return this.drop(
				inbox,
				id,
				"busy",
				`${route.name}: dropped, as middleware is holding "limits.heldMessages" from this player.`,
			);
		}

		let value = readQuick ? readQuick(bytes, start, finish) : undefined;
		let work = this.quickWork;
		if (value === undefined) {
			let ok: boolean;
			[ok, value, work] = route.payload.read(
				bytes,
				start,
				finish,
				blobs,
				blobAt,
				blobAt + blobCount,
				this.mostWork,
			);
			if (!ok) {
				budget.work -= work;
				const detail = explainFailure(dispatch, route, start, finish, blobAt, blobCount, work, this.mostWork);
				return this.drop(inbox, id, "invalid", detail);
			}
		}
		budget.work -= work;
		// A schema's `check` is user code, and can make the player leave.
		if (peer.isClosed) return;
		if (!route.isInternal) endpoint.traffic.messagesReceived += 1;
		if (!isHeld && this.isHeard && !inbox.isBehind) return destination.deliver(peer, value, id, dispatch);

		budget.work -= Work.Bookkeeping;
		const enough = inbox.allowances === undefined ? math.huge : endpoint.protocol.limits.packetBytes;
		const held: Held = {
			inbox,
			conversation: peer.conversation,
			id,
			blobCount,
			work,
			frame: copyOut(packet, start, finish, blobCount, enough),
			data: value,
			hasData: true,
			isSeen: handlers !== undefined || route.payload.runsCallbacks,
		};
		if (isHeld) hold(endpoint, route, handlers, held, (cause) => this.leave(held, cause));
		else this.waiting.add(this, held);
	}

	/** Delivers a message that was held, unless it belongs to a conversation that is over. */
	public deliverHeld(held: Held): void {
		const { inbox, id } = held;
		const { destination } = this;
		const { peer } = inbox;
		if (held.conversation !== peer.conversation && !destination.outlivesRestart) return destination.forget?.(peer);
		let [ok, data] = [true, held.data];
		if (!held.hasData && !held.isUpdated) [ok, data] = decodeAgain(this.route, held);
		if (!ok) {
			return this.drop(
				inbox,
				id,
				"invalid",
				`${this.route.name}: passed its "check" on arrival, and does not now.`,
			);
		}
		if (!peer.isClosed) destination.deliver(peer, data, id, undefined);
	}

	/** Reports a frame that will not be delivered, here and to its sender. */
	public drop(inbox: Inbox, id: number, code: NetworkErrorCode, detail: string): void {
		inbox.budget.work -= Work.Report;
		this.endpoint.reporter.report(code, inbox.peer.player, this.route.name, detail);
		this.tellSender(inbox, id, code);
	}

	/** The result of `invoke` is what tells the sender of a request. */
	private tellSender({ peer }: Inbox, id: number, code: NetworkErrorCode): void {
		const { route } = this;
		if (!route.unreliable && route.reply === undefined) peer.oweLoss(code, route.code);
		this.destination.lose?.(peer, id);
	}

	/** Takes a message that is through its middleware, and whose turn has come. */
	private leave(held: Held, cause: NetworkErrorCode | undefined): void {
		const { inbox } = held;
		if (cause === undefined) {
			if (inbox.isBehind) this.waiting.release();
			if (this.isHeard && !inbox.isBehind) this.deliverHeld(held);
			else this.waiting.add(this, held);
		} else if (held.conversation === inbox.peer.conversation) {
			this.tellSender(inbox, held.id, cause);
		} else {
			this.destination.forget?.(inbox.peer);
		}
	}
}
