//!native
//!optimize 2
import { readNumber, readOptional, readOptions, readPositive } from "../../common/readConfig";

export interface Rate {
	readonly perSecond: number;
	/** How many may come at once. */
	readonly burst: number;
}

export function readRate(value: unknown, path: string): Rate {
	const options = readOptions(value, path, ["perSecond", "burst"]);
	const perSecond = readPositive(options.perSecond, `${path}.perSecond`);
	return {
		perSecond,
		burst: readOptional(options, path, "burst", readNumber, 1) ?? math.max(1, math.ceil(perSecond)),
	};
}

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
		return this.spend(amount);
	}

	/** As `take`, at the time of the last one. */
	public spend(amount: number): boolean {
		if (this.tokens + SLACK < amount) return false;
		this.tokens -= amount;
		return true;
	}
}
