import type { ActionValue } from "../input/types/events";
import type { Link } from "../network/Link";
import type { Route } from "../network/protocol/Route";
import { Components, Edge, EDGES, quantize, Replicated, RUNS, SEQUENCES, writeValue } from "./format";

/** Sums of frame times fall a hair short of the interval. */
const SLACK = 1e-9;

function componentsOf(value: ActionValue): Components {
	if (typeIs(value, "number")) return [value, 0, 0];
	const { X, Y } = value as Vector2;
	return [X, Y, typeIs(value, "Vector2") ? 0 : (value as Vector3).Z];
}

/** One action, on its way from a client. */
export class ActionSender {
	public isActive = false;
	private run = 0;
	private sequence = 0;
	/** Quantized: the value now, and the last one sent. */
	private value = 0;
	private sent = 0;
	/** Whether the last one sent is sure to arrive. */
	private settled = true;
	private sentAt = 0;

	public constructor(
		private readonly action: Replicated,
		private readonly link: Link,
	) {}

	public start(value: ActionValue, now: number): void {
		const { analog } = this.action;
		if (analog === undefined) {
			this.isActive = this.link.send(this.action.edgeRoute, this.edge(Edge.Started), 1, []);
			return;
		}
		this.run = (this.run + 1) % RUNS;
		this.value = quantize(this.action, componentsOf(value));
		this.isActive = this.sendValue(analog.reliable, now);
	}

	public change(value: ActionValue): void {
		if (this.action.analog === undefined) this.link.send(this.action.edgeRoute, this.edge(Edge.Changed), 1, []);
		else this.value = quantize(this.action, componentsOf(value));
	}

	public finish(cancelled: boolean, now: number): void {
		const { analog, type: actionType } = this.action;
		// A position keeps its last value, and a delta's is the whole of its movement.
		const lastMatters = analog !== undefined && (actionType === "position" || analog.range > 1);
		if (lastMatters && (this.value !== this.sent || !this.settled)) this.sendValue(analog.reliable, now);
		this.isActive = false;
		this.link.sendClosing(this.action.edgeRoute, this.edge(cancelled ? Edge.Cancelled : Edge.Ended));
	}

	/** Sends a change if one is due. A value that has stopped changing is sent once more, reliably. */
	public flush(now: number): void {
		const { analog } = this.action;
		if (analog === undefined || !this.isActive || now - this.sentAt + SLACK < analog.interval) return;
		if (this.value !== this.sent) this.sendValue(analog.unreliable, now);
		else if (!this.settled) this.sendValue(analog.reliable, now);
	}

	private edge(edge: Edge): buffer {
		const bytes = buffer.create(1);
		buffer.writeu8(bytes, 0, this.action.place * EDGES + edge);
		return bytes;
	}

	private sendValue(route: Route, now: number): boolean {
		this.sequence = (this.sequence + 1) % SEQUENCES;
		this.sent = this.value;
		this.sentAt = now;
		this.settled = route.unreliable !== true;
		const bytes = writeValue(this.action.analog!, this.run, this.sequence, this.value);
		return this.link.send(route, bytes, buffer.len(bytes), []);
	}
}
