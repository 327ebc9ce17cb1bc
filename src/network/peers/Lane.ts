//!optimize 2
import { Queue } from "../../common/Queue";

/** A place in a lane. It runs once it is ready and all before it have run. */
export interface Turn {
	readonly isReady: boolean;
	/** The message that it stands for, if middleware has it. */
	readonly name?: string;
	readonly run: () => void;
}

/** Keeps one direction of one conversation in order while middleware holds a message back. */
export class Lane {
	/** While it is not busy, a message can skip the lane. */
	public isBusy = false;
	private readonly turns = new Queue<Turn>();
	private isAdvancing = false;

	public constructor(private readonly onChange?: () => void) {}

	public join(turn: Turn): void {
		this.turns.push(turn);
		this.setBusy(true);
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
		while (this.turns.first()?.isReady) this.turns.shift()!.run();
		this.isAdvancing = false;
		this.setBusy(this.turns.count > 0);
	}

	/** Empties the lane, and gives the turns that were in it. */
	public clear(): Turn[] {
		const turns = new Array<Turn>();
		while (this.turns.count > 0) turns.push(this.turns.shift()!);
		this.setBusy(false);
		return turns;
	}

	private setBusy(isBusy: boolean): void {
		this.isBusy = isBusy;
		this.onChange?.();
	}
}
