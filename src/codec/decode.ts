//!native
//!optimize 2
import { meter, Mode, THROW_WORK } from "../schema/meter";
import type { Reader } from "./Coder";
import type { Survey } from "./work/Survey";

/**
 * Decodes exactly bytes [start, finish) and blobs [blobStart, blobFinish) (0-based; a blob may be nil). It stops short
 * of any step that would take its work past `mostWork`.
 */
export type Reading<Result> = (
	source: buffer,
	start: number,
	finish: number,
	blobs: ReadonlyArray<unknown> | undefined,
	blobStart: number,
	blobFinish: number,
	mostWork: number,
) => Result;

/** `work` is over `mostWork` if that is what stopped the read. */
export type Decode = Reading<LuaTuple<[ok: boolean, value: unknown, work: number]>>;

/** The `read` of a payload. */
export function createDecode({ coder, baseWork, byteWork }: Survey, ownMode: Mode): Decode {
	const { read } = coder;
	const hasBlobs = coder.hasBlobs === true;
	// Taken for the length of a read, since a user's callback can start another.
	let idle: Reader | undefined;

	return (source, start, finish, blobs, blobStart, blobFinish, mostWork) => {
		const upFront = baseWork + (finish - start) * byteWork;
		if (upFront > mostWork) return $tuple(false, undefined, mostWork + 1);
		const reader = idle ?? { flags: 1, blobs: undefined, blobAt: 0, blobFinish: 0, depth: 0 };
		idle = undefined;
		if (hasBlobs) {
			reader.blobs = blobs;
			reader.blobAt = blobStart;
			reader.blobFinish = blobFinish;
		}
		const { spent, limit, mode } = meter;
		meter.spent = upFront;
		meter.limit = mostWork;
		meter.mode = ownMode;
		const [ok, value, after] = pcall(read, source, start, finish, reader) as LuaTuple<[boolean, unknown, number]>;
		const work = meter.spent;
		meter.spent = spent;
		meter.limit = limit;
		meter.mode = mode;
		if (!ok || work > mostWork) return $tuple(false, undefined, math.min(work, mostWork) + THROW_WORK);
		if (hasBlobs) {
			reader.blobs = undefined;
			blobStart = reader.blobAt;
		}
		const { flags } = reader;
		reader.flags = 1;
		idle = reader;
		// Only the leading 1 of the flags may remain, which makes a power of two.
		if (after !== finish || blobStart < blobFinish || (flags !== 1 && bit32.btest(flags, flags - 1))) {
			return $tuple(false, undefined, work);
		}
		return $tuple(true, value, work);
	};
}
