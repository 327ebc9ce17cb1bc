//!optimize 2

/** A place in a lane. It runs once it is ready and all before it have run. */
export interface Turn {
	readonly isReady: boolean;
	readonly run: () => void;
}

/** Keeps one direction of one link in order while middleware holds a message back. */
export class Lane {
	/** While it is not busy, a message can skip the lane. */
	public isBusy = false;
	private readonly turns = new Map<number, Turn>();
	private first = 0;
	private last = -1;
	private isAdvancing = false;

	public join(turn: Turn): void {
		this.last += 1;
		this.turns.set(this.last, turn);
		this.isBusy = true;
	}

	/** Runs `job` now, or after all that is waiting. */
	public follow(job: () => void): void {
		if (this.isBusy) this.join({ isReady: true, run: job });
		else job();
	}

	/** Runs every turn that can run. */
	public advance(): void {
		if (this.isAdvancing) return;
		this.isAdvancing = true;
		while (this.turns.get(this.first)?.isReady) {
			const turn = this.turns.get(this.first)!;
			this.turns.delete(this.first);
			this.first += 1;
			turn.run();
		}
		this.isAdvancing = false;
		this.isBusy = this.first <= this.last;
	}

	/** Runs every turn that is ready, and gives up on the rest. */
	public skipAhead(): void {
		const { turns, first, last } = this;
		const ready = new Array<Turn>();
		for (const place of $range(first, last)) {
			if (turns.get(place)!.isReady) ready.push(turns.get(place)!);
		}
		this.clear();
		for (const turn of ready) turn.run();
	}

	public clear(): void {
		this.turns.clear();
		this.first = this.last + 1;
		this.isBusy = false;
	}
}
