//!optimize 2
import type { Quick } from "../../codec/quick/Quick";
import { runMiddleware } from "../middleware/runMiddleware";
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
import { copyOut, dropData, footprintOf, Held } from "./Held";
import type { Inbox } from "./Inbox";
import type { Waiting } from "./Waiting";

/** What a message's turn in middleware takes in memory, in bytes: a thread, a context and a timer. */
const MIDDLEWARE_FOOTPRINT = 3072;

/** Takes one route's frames through its rate, its schema and its middleware, in that order, to their destination. */
export class Inlet {
	/** The one listener, if a frame needs nothing but `readQuick` and a call of it. Absent fields are slower to read. */
	public direct: Listener | false = false;
	/** Whether the destination takes values now. Until it does, they wait. */
	public isHeard = true;

	// What `readFrames` needs of the route, one look-up away.
	public readonly minBytes: number;
	public readonly hasHeader: boolean;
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
		if (isHeld && this.isRefusedHolding(inbox)) {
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
		if (isHeld) this.hold(held);
		else this.waiting.add(this, held);
	}

	/** Delivers a message that was held, unless it belongs to a conversation that is over. */
	public deliverHeld(held: Held): void {
		const { inbox, id } = held;
		const { destination } = this;
		const { peer } = inbox;
		if (held.conversation !== peer.conversation && !destination.outlivesRestart) return destination.forget?.(peer);
		let [ok, data] = [true, held.data];
		if (!held.hasData && !held.isUpdated) [ok, data] = this.decodeAgain(held);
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

	/** A reliable frame is not read while the inbox is full, so only a `heldMessages` that the game set refuses one. */
	private isRefusedHolding(inbox: Inbox): boolean {
		if (inbox.allowances === undefined || this.route.isInternal) return false;
		if (inbox.held >= this.endpoint.protocol.limits.heldMessages) return true;
		return (
			this.route.unreliable === true &&
			(inbox.isFull() || (inbox.queue.count > 0 && !inbox.isReading && inbox.held > 0))
		);
	}

	/** Keeps a message for its middleware, or for its turn behind one that has some. */
	private hold(held: Held): void {
		const { route, endpoint, handlers } = this;
		const { inbox } = held;
		const footprint = footprintOf(held) + (handlers === undefined ? 0 : MIDDLEWARE_FOOTPRINT);
		const count = (sign: number): void => {
			inbox.heldFootprint += sign * footprint;
			if (!route.isInternal) inbox.held += sign;
			if (route.unreliable) inbox.heldUnreliable += sign;
		};
		let isOut = false;
		const leave = (_?: unknown, cause?: NetworkErrorCode): void => {
			isOut = true;
			count(-1);
			if (inbox.peer.isClosed) return;
			if (cause === undefined) {
				if (inbox.isBehind) this.waiting.release();
				if (this.isHeard && !inbox.isBehind) this.deliverHeld(held);
				else this.waiting.add(this, held);
			} else if (held.conversation === inbox.peer.conversation) {
				this.tellSender(inbox, held.id, cause);
			} else {
				this.destination.forget?.(inbox.peer);
			}
		};
		count(1);
		if (handlers === undefined) inbox.lane.follow(leave);
		const context = handlers && runMiddleware(endpoint, handlers, "receive", route, [inbox], held, leave);

		// One message can decode to far more than the server may hold. That one waits as bytes.
		if (
			isOut ||
			held.isUpdated ||
			inbox.allowances === undefined ||
			footprint <= endpoint.protocol.limits.heldFootprint
		)
			return;
		dropData(held);
		if (context === undefined) return;
		context.data = undefined;
		const decoded = setmetatable(new Array<defined>(), { __mode: "v" });
		setmetatable(context, {
			__index: (_, key) => {
				if (key !== "data") return undefined;
				const data = decoded[0] ?? this.decodeAgain(held)[1];
				decoded[0] = data;
				return data;
			},
		});
	}

	private decodeAgain({ frame, blobCount, inbox }: Held): LuaTuple<[ok: boolean, value: unknown]> {
		const [ok, value, work] = this.route.payload.read(
			frame.bytes,
			0,
			frame.length,
			frame.blobs,
			0,
			blobCount,
			math.huge,
		);
		inbox.budget.work -= work;
		return $tuple(ok, value);
	}
}
