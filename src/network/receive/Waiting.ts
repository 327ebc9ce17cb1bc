import { Queue } from "../../common/Queue";
import type { Endpoint } from "../peers/Endpoint";
import type { Timer } from "../peers/Timers";
import { Work } from "./Budget";
import { dropData, footprintOf, Held } from "./Held";
import type { Inbox } from "./Inbox";
import type { Inlet } from "./Inlet";

interface Entry {
	readonly held: Held;
	/** Its place among all of this side's. */
	readonly order: number;
	/** For a request: when its caller stops waiting. */
	readonly timer: Timer | undefined;
}

/** One sender's messages of one name, oldest first. */
interface Line {
	readonly inlet: Inlet;
	readonly inbox: Inbox;
	readonly entries: Queue<Entry>;
	weight: number;
	footprint: number;
}

/** Messages that arrived before their listener, kept as bytes and in order across names. */
export class Waiting {
	/** Only lines that are not empty. */
	private readonly lines = new Map<Inbox, Map<Inlet, Line>>();
	private order = 0;
	private isReleasing = false;

	public constructor(private readonly endpoint: Endpoint) {}

	/** Keeps a message, or drops it if there is no room. One that has a listener is only behind, and is always kept. */
	public add(inlet: Inlet, held: Held): void {
		const { route } = inlet;
		const { inbox } = held;
		// An unreliable message is replaced by the next, so only the latest from each sender waits.
		const replaced = route.unreliable ? this.lines.get(inbox)?.get(inlet) : undefined;
		if (replaced !== undefined) this.shift(replaced);

		const lines = this.lines.get(inbox) ?? new Map<Inlet, Line>();
		const line = lines.get(inlet) ?? { inlet, inbox, entries: new Queue<Entry>(), weight: 0, footprint: 0 };
		if (!held.isSeen || !this.hasRoom(lines, line, held)) dropData(held);
		if (!inlet.isHeard && !this.hasRoom(lines, line, held)) {
			const way =
				route.reply === undefined ? 'Connect a listener with "on"' : 'Give it a callback with "setCallback"';
			const detail = `${route.name}: dropped, as nothing listens for it and its queue is full. ${way}.`;
			return inlet.drop(inbox, held.id, "unheard", detail);
		}
		this.order += 1;
		const timer = route.reply && this.endpoint.timers.after(route.timeout!, () => this.expire(line));
		line.entries.push({ held, order: this.order, timer });
		line.weight += held.frame.length + held.frame.weight;
		line.footprint += footprintOf(held);
		this.lines.set(inbox, lines.set(inlet, line));
	}

	/** An inlet has a listener now: delivers what is next in line. What is behind another name follows by the next frame. */
	public notice(inlet: Inlet): void {
		for (const [inbox, lines] of this.lines) {
			if (!lines.has(inlet)) continue;
			inbox.isBehind = true;
			inbox.interruptions += 1;
		}
		this.release(true);
	}

	/**
	 * Delivers messages that have a listener, oldest first, as far as their senders' budgets go. A listener that connects
	 * another joins the release under way, so a chain of `once` does not nest.
	 *
	 * @param isStrict Whether a message with no listener holds up those of its sender that came after it.
	 */
	public release(isStrict = false): void {
		if (this.isReleasing || next(this.lines)[0] === undefined) return;
		this.isReleasing = true;
		for (let line = this.findNext(isStrict); line !== undefined; line = this.findNext(isStrict)) {
			line.inbox.budget.work -= Work.Bookkeeping;
			line.inlet.deliverHeld(this.shift(line));
		}
		this.isReleasing = false;
	}

	/** Drops all that is kept for a sender, and gives the code of each message that was sent reliably. */
	public forget(inbox: Inbox): number[] {
		const codes = new Array<number>();
		for (const [{ route }, line] of table.clone(this.lines.get(inbox) ?? new Map<Inlet, Line>())) {
			while (line.entries.count > 0) {
				this.shift(line);
				if (!route.unreliable) codes.push(route.code);
			}
		}
		return codes;
	}

	public countMessages(): number {
		let count = 0;
		for (const [, lines] of this.lines) {
			for (const [{ route }, { entries }] of lines) count += route.hasId ? 0 : entries.count;
		}
		return count;
	}

	private hasRoom(lines: ReadonlyMap<Inlet, Line>, line: Line, held: Held): boolean {
		const { limits } = this.endpoint.protocol;
		// Requests have `callsInFlight` in place of the limits for a name.
		const isMessage = !line.inlet.route.hasId;
		if (held.inbox.allowances === undefined) {
			return !isMessage || (line.entries.count < limits.earlyMessages && line.footprint < limits.earlyFootprint);
		}
		if (isMessage && (line.entries.count >= limits.waitingMessages || line.weight >= limits.packetBytes))
			return false;
		let footprint = footprintOf(held);
		for (const [, other] of lines) footprint += other.footprint;
		return footprint <= limits.waitingFootprint;
	}

	/** Also brings each inbox's `isBehind` up to date. */
	private findNext(isStrict: boolean): Line | undefined {
		let found: Line | undefined;
		let foundOrder = math.huge;
		for (const [inbox, lines] of this.lines) {
			if (!inbox.isBehind) continue;
			let oldest: Line | undefined;
			let [oldestOrder, unheardOrder] = [math.huge, math.huge];
			for (const [{ isHeard, route }, line] of lines) {
				// An unreliable message has no place in the order.
				const order = route.unreliable ? 0 : line.entries.first()!.order;
				if (isHeard && order < oldestOrder) [oldest, oldestOrder] = [line, order];
				else if (!isHeard && !route.unreliable) unheardOrder = math.min(unheardOrder, order);
			}
			inbox.isBehind = oldest !== undefined;
			if (oldest === undefined || (isStrict && unheardOrder < oldestOrder)) continue;
			inbox.budget.refill(this.endpoint.now());
			const { order } = oldest.entries.first()!;
			if (inbox.budget.work > 0 && order < foundOrder) [found, foundOrder] = [oldest, order];
		}
		return found;
	}

	private shift(line: Line): Held {
		const { inbox, entries } = line;
		const { held, timer } = entries.shift()!;
		if (timer !== undefined) this.endpoint.timers.cancel(timer);
		line.weight -= held.frame.length + held.frame.weight;
		line.footprint -= footprintOf(held);
		if (entries.count > 0) return held;
		const lines = this.lines.get(inbox)!;
		lines.delete(line.inlet);
		if (next(lines)[0] === undefined) {
			this.lines.delete(inbox);
			inbox.isBehind = false;
		}
		return held;
	}

	/** Requests of one name have one timeout, so it is the oldest that expires. */
	private expire(line: Line): void {
		const { inlet, inbox } = line;
		const { name } = inlet.route;
		this.shift(line);
		inlet.destination.forget?.(inbox.peer);
		const detail = `${name}: timed out with no callback. Give it one with "setCallback".`;
		this.endpoint.reporter.report("unheard", inbox.peer.player, name, detail);
	}
}
