//!native
//!optimize 2
// One unit of work is about the time that a plain loop takes to read a u8 into a list, and keeps at most 16 bytes.
import { callUnyielding } from "./callUnyielding";

export const enum Mode {
	/** Problems are put in words. */
	Explaining,
	/** A read that says only whether it passed. */
	Quiet,
	/** A sender's quiet read of its own bytes, to count the work. It spares the user's functions. */
	Rehearsal,
}

/** The work of the read or write in progress. Outside a read there is no limit. */
export const meter = { spent: 0, limit: math.huge, mode: Mode.Explaining as Mode };

/** What it costs to throw an error and catch it. */
export const THROW_WORK = 400;
const CALL_WORK = 24;

/** Pays for work before it is done. Past the limit it throws, and so does every later call. */
export function spend(work: number): void {
	const spent = meter.spent + work;
	meter.spent = spent;
	if (spent > meter.limit) error(meter);
}

/** `pcall` for a user's function, which may start a read or a write of its own, and so runs off the meter. */
export function callUser(
	callback: (value: unknown) => unknown,
	value?: unknown,
): LuaTuple<[ok: boolean, result: unknown, second: unknown]> {
	const { spent, limit, mode } = meter;
	meter.limit = math.huge;
	meter.mode = Mode.Explaining;
	const [ok, result, second] = callUnyielding(callback, value);
	meter.spent = spent;
	meter.limit = limit;
	meter.mode = mode;
	spend(ok ? CALL_WORK : CALL_WORK + THROW_WORK);
	return $tuple(ok, result, second);
}

/** Pays for a call that a rehearsal leaves out, with `allowance` for what would be done with its result. */
export function skipsUser(allowance = 0): boolean {
	if (meter.mode !== Mode.Rehearsal) return false;
	spend(CALL_WORK + allowance);
	return true;
}
