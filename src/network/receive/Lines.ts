import { Queue } from "../../common/Queue";
import type { Endpoint } from "../peers/Endpoint";
import type { Timer } from "../peers/Timers";
import { dropData, footprintOf, Held } from "./Held";
import type { Inbox } from "./Inbox";
import type { Inlet } from "./Inlet";

interface Entry {
	readonly held: Held;
	/** Its place among all that are kept here. */
	readonly order: number;
	/** For a request: when its caller stops waiting. */
	readonly timer: Timer | undefined;
}

/** One sender's messages of one name, oldest first. */
export interface Line {
	readonly inlet: Inlet;
	readonly inbox: Inbox;
	readonly entries: Queue<Entry>;
	weight: number;
	footprint: number;
}

/** Messages that nothing has taken yet, in a line for each sender and name, within the limits. */
export class Lines {
	/** Only lines that are not empty. */
	public readonly byInbox = new Map<Inbox, Map<Inlet, Line>>();
	public order = 0;

	public constructor(private readonly endpoint: Endpoint) {}

	public lineOf(inbox: Inbox, inlet: Inlet): Line {
		return this.byInbox.get(inbox)?.get(inlet) ?? { inlet, inbox, entries: new Queue(), weight: 0, footprint: 0 };
	}

	/** Says whether a message fits, if need be as bytes alone. */
	public makeRoom(line: Line, held: Held): boolean {
		if (this.hasRoom(line, held)) return true;
		dropData(held);
		return this.hasRoom(line, held);
	}

	public push(line: Line, held: Held, timer?: Timer): void {
		const { inbox, inlet } = line;
		this.order += 1;
		line.entries.push({ held, order: this.order, timer });
		this.count(line, held, 1);
		this.byInbox.set(inbox, (this.byInbox.get(inbox) ?? new Map<Inlet, Line>()).set(inlet, line));
	}

	public shift(line: Line): Held {
		const { inbox, entries } = line;
		const { held, timer } = entries.shift()!;
		if (timer !== undefined) this.endpoint.timers.cancel(timer);
		this.count(line, held, -1);
		if (entries.count > 0) return held;
		const lines = this.byInbox.get(inbox)!;
		lines.delete(line.inlet);
		if (next(lines)[0] === undefined) this.byInbox.delete(inbox);
		return held;
	}

	/** Drops all that is kept for a sender, and gives the code of each message that was sent reliably. */
	public forget(inbox: Inbox): number[] {
		const codes = new Array<number>();
		for (const [{ route }, line] of table.clone(this.byInbox.get(inbox) ?? new Map<Inlet, Line>())) {
			while (line.entries.count > 0) {
				this.shift(line);
				if (!route.unreliable) codes.push(route.code);
			}
		}
		return codes;
	}

	public countMessages(): number {
		let count = 0;
		for (const [, lines] of this.byInbox) {
			for (const [{ route }, { entries }] of lines) count += route.hasId ? 0 : entries.count;
		}
		return count;
	}

	private count(line: Line, held: Held, sign: number): void {
		const footprint = sign * footprintOf(held);
		line.weight += sign * (held.frame.length + held.frame.weight);
		line.footprint += footprint;
		line.inbox.waitingFootprint += footprint;
	}

	public hasRoom({ inlet, inbox, entries, weight, footprint }: Line, held: Held): boolean {
		const { limits } = this.endpoint.protocol;
		// Requests have `callsInFlight` in place of the limits for a name.
		const isMessage = !inlet.route.hasId;
		if (inbox.allowances === undefined)
			return !isMessage || (entries.count < limits.earlyMessages && footprint < limits.earlyFootprint);
		if (isMessage && (entries.count >= limits.waitingMessages || weight >= limits.packetBytes)) return false;
		return inbox.waitingFootprint + footprintOf(held) <= limits.waitingFootprint;
	}
}
