export interface Timer {
	readonly dueAt: number;
	readonly order: number;
	readonly run: () => void;
}

/** Sums of frame times fall a hair short of a round deadline. */
const SLACK = 1e-9;

/** Deadlines on the transport's clock, which the loopback moves by hand. They are checked once a frame. */
export class Timers {
	private readonly pending = new Set<Timer>();
	private order = 0;
	private earliest = math.huge;

	public constructor(private readonly now: () => number) {}

	public after(seconds: number, run: () => void): Timer {
		this.order += 1;
		const timer = { dueAt: this.now() + seconds, order: this.order, run };
		this.pending.add(timer);
		this.earliest = math.min(this.earliest, timer.dueAt);
		return timer;
	}

	/** Says whether it was still to run. */
	public cancel(timer: Timer): boolean {
		return this.pending.delete(timer);
	}

	public step(): void {
		if (this.earliest === math.huge) return;
		const now = this.now() + SLACK;
		if (now < this.earliest) return;
		const due = new Array<Timer>();
		this.earliest = math.huge;
		for (const timer of this.pending) {
			if (timer.dueAt <= now) due.push(timer);
			else this.earliest = math.min(this.earliest, timer.dueAt);
		}
		due.sort((a, b) => (a.dueAt === b.dueAt ? a.order < b.order : a.dueAt < b.dueAt));
		for (const timer of due) {
			if (this.pending.delete(timer)) timer.run();
		}
	}

	public clear(): void {
		this.pending.clear();
	}
}
