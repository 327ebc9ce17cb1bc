//!optimize 2
import type { Rate } from "../protocol/readRate";

/** Sums of frame times fall a hair short of a whole token. */
const SLACK = 1e-6;

/** A token bucket, which starts full. */
export class Bucket {
	private tokens: number;

	public constructor(
		private readonly rate: Rate,
		private time: number,
	) {
		this.tokens = rate.burst;
	}

	/** Takes `amount` tokens if there are that many by `now`, and says whether there were. */
	public take(amount: number, now: number): boolean {
		const { rate } = this;
		this.tokens = math.min(rate.burst, this.tokens + (now - this.time) * rate.perSecond);
		this.time = now;
		if (this.tokens + SLACK < amount) return false;
		this.tokens -= amount;
		return true;
	}

	/** Takes tokens for what is done already, even into debt. */
	public charge(amount: number): void {
		this.tokens -= amount;
	}
}
