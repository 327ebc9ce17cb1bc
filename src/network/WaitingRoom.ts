import type { Link } from "./Link";
import type { Limits } from "./protocol/readLimits";

export interface Waiting {
	readonly link: Link;
	readonly value: unknown;
	readonly bytes: number;
}

/** Messages of one name that arrived before a listener, oldest first. Each sender has an allowance of its own. */
export class WaitingRoom {
	/** Newest first in `leaving` and oldest first in `arriving`, so that both ends of the queue are cheap. */
	private leaving = new Array<Waiting>();
	private arriving = new Array<Waiting>();
	private readonly usage = new Map<Link, { count: number; bytes: number }>();

	public constructor(private readonly limits: Limits) {}

	public count(): number {
		return this.leaving.size() + this.arriving.size();
	}

	/** Says whether there was room. */
	public add(waiting: Waiting): boolean {
		const usage = this.usage.get(waiting.link) ?? { count: 0, bytes: 0 };
		if (usage.count >= this.limits.waitingMessages || usage.bytes >= this.limits.packetBytes) return false;
		usage.count += 1;
		usage.bytes += waiting.bytes;
		this.usage.set(waiting.link, usage);
		this.arriving.push(waiting);
		return true;
	}

	public takeOldest(): Waiting | undefined {
		if (this.leaving.isEmpty()) {
			while (!this.arriving.isEmpty()) this.leaving.push(this.arriving.pop()!);
		}
		const waiting = this.leaving.pop();
		if (waiting === undefined) return undefined;
		const usage = this.usage.get(waiting.link)!;
		usage.count -= 1;
		usage.bytes -= waiting.bytes;
		if (usage.count === 0) this.usage.delete(waiting.link);
		return waiting;
	}

	public forget(link: Link): void {
		if (!this.usage.delete(link)) return;
		this.leaving = this.leaving.filter((waiting) => waiting.link !== link);
		this.arriving = this.arriving.filter((waiting) => waiting.link !== link);
	}
}
