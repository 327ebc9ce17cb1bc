//!optimize 2
import type { Payload } from "../Payload";

/**
 * What `keywire build` writes for one shape. As with `Quick`, it never throws, runs no user code, and gives nothing for
 * whatever it is unsure of. `work` is what the value's lists and branches cost.
 */
export interface GeneratedCoder {
	readonly write: (
		value: unknown,
		target: buffer,
		at: number,
		blobs?: defined[],
	) => LuaTuple<[finish: number | undefined, work: number]>;
	readonly read: (
		source: buffer,
		start: number,
		finish: number,
		blobs?: ReadonlyArray<unknown>,
		blobStart?: number,
		blobFinish?: number,
		mostWork?: number,
	) => LuaTuple<[value: unknown, work: number]>;
}

/** A longer message is left to the general coder. */
const SCRATCH_BYTES = 65536;
let sharedScratch: buffer | undefined;

/** `payload`, which tries `coder` first. It counts the same work either way. */
export function withCoder(payload: Payload, coder: GeneratedCoder): Payload {
	const { quick, survey, hasBlobs } = payload;
	const { write, read } = coder;
	if (quick !== undefined) return { ...payload, quick: { ...quick, write: write as never, read: read as never } };
	const { baseWork, byteWork } = survey!;
	const scratch = (sharedScratch ??= buffer.create(SCRATCH_BYTES));
	return {
		...payload,
		write: (value, blobs, ignoresWork) => {
			const blobCount = blobs.size();
			const [length, work] = write(value, scratch, 0, blobs);
			if (length !== undefined) return $tuple(scratch, length, baseWork + work + length * byteWork);
			while (blobs.size() > blobCount) blobs.pop();
			return payload.write(value, blobs, ignoresWork);
		},
		read: (source, start, finish, blobs, blobStart, blobFinish, mostWork) => {
			const upFront = baseWork + (finish - start) * byteWork;
			if (upFront <= mostWork && (blobs !== undefined || !hasBlobs)) {
				const [value, work] = read(source, start, finish, blobs, blobStart, blobFinish, mostWork - upFront);
				if (value !== undefined) return $tuple(true, value, upFront + work);
			}
			return payload.read(source, start, finish, blobs, blobStart, blobFinish, mostWork);
		},
	};
}
