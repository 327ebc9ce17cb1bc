import { Queue } from "../../common/Queue";

/**
 * How far a client may run ahead of the server's reading. After each eighth of the window, a packet asks for a grant,
 * which the server gives once it has read that far. Only the client counts, so the two can never disagree on a size.
 */
export class Window {
	/** Footprints: of all that is not granted, and of what was sent since the last ask. */
	private inFlight = 0;
	private unasked = 0;
	/** What each grant that is still to come will free. */
	private readonly asks = new Queue<number>();

	public constructor(private readonly size: number) {}

	/** Until it has answered the greeting, the server may still hold a full window from this client's last network. */
	public isOpen(isGreeted: boolean): boolean {
		return this.inFlight < (isGreeted ? this.size : this.size / 4);
	}

	/** Whether the next packet has to ask for a grant. */
	public mustAsk(footprint: number): boolean {
		return this.unasked + footprint >= this.size / 8;
	}

	public countSent(footprint: number): void {
		const asks = this.mustAsk(footprint);
		this.inFlight += footprint;
		this.unasked += footprint;
		if (!asks) return;
		this.asks.push(this.unasked);
		this.unasked = 0;
	}

	public grant(count: number): void {
		for (const _ of $range(1, count)) this.inFlight -= this.asks.shift() ?? 0;
	}
}
