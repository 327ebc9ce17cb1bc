import type { Endpoint } from "../peers/Endpoint";
import { Work } from "./Budget";
import { dropData, Held } from "./Held";
import type { Inlet } from "./Inlet";
import { Line, Lines } from "./Lines";

/** Messages that arrived before their listener, kept as bytes and in order across names. */
export class Waiting {
	public readonly lines: Lines;
	private isReleasing = false;

	public constructor(private readonly endpoint: Endpoint) {
		this.lines = new Lines(endpoint);
	}

	/** Keeps a message, or drops it if there is no room. One that has a listener is only behind, and is always kept. */
	public add(inlet: Inlet, held: Held): void {
		const { lines } = this;
		const { route } = inlet;
		const line = lines.lineOf(held.inbox, inlet);
		// An unreliable message is replaced by the next, so only the latest from each sender waits.
		if (route.unreliable && line.entries.count > 0) lines.shift(line);
		if (!held.isSeen) dropData(held);
		if (!lines.makeRoom(line, held) && !inlet.isHeard) {
			const way =
				route.reply === undefined ? 'Connect a listener with "on"' : 'Give it a callback with "setCallback"';
			const detail = `${route.name}: dropped, as nothing listens for it and its queue is full. ${way}.`;
			return inlet.drop(held.inbox, held.id, "unheard", detail);
		}
		lines.push(line, held, route.reply && this.endpoint.timers.after(route.timeout!, () => this.expire(line)));
	}

	/** An inlet has a listener now: delivers what is next in line. What is behind another name follows by the next frame. */
	public notice(inlet: Inlet): void {
		for (const [inbox, lines] of this.lines.byInbox) {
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
		if (this.isReleasing || next(this.lines.byInbox)[0] === undefined) return;
		this.isReleasing = true;
		for (let line = this.findNext(isStrict); line !== undefined; line = this.findNext(isStrict)) {
			line.inbox.budget.work -= Work.Bookkeeping;
			line.inlet.deliverHeld(this.shift(line));
		}
		this.isReleasing = false;
	}

	/** Takes out all of one name, oldest first. */
	public takeAll(inlet: Inlet): Held[] {
		const taken = new Array<{ readonly order: number; readonly held: Held }>();
		for (const [, lines] of table.clone(this.lines.byInbox)) {
			const line = lines.get(inlet);
			while (line !== undefined && line.entries.count > 0) {
				taken.push(line.entries.first()!);
				this.shift(line);
			}
		}
		return taken.sort((a, b) => a.order < b.order).map(({ held }) => held);
	}

	/** Also brings each inbox's `isBehind` up to date. */
	private findNext(isStrict: boolean): Line | undefined {
		let found: Line | undefined;
		let foundOrder = math.huge;
		for (const [inbox, lines] of this.lines.byInbox) {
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
			const { order } = oldest.entries.first()!;
			if (order < foundOrder && inbox.hasWorkLeft()) [found, foundOrder] = [oldest, order];
		}
		return found;
	}

	private shift(line: Line): Held {
		const held = this.lines.shift(line);
		if (!this.lines.byInbox.has(line.inbox)) line.inbox.isBehind = false;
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
