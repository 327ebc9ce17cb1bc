//!native
//!optimize 2
import { fail } from "../common/fail";
import { MAX_BYTES } from "../schema/limits";
import { meter, Mode } from "../schema/meter";
import type { Node } from "../schema/Node";
import { validate } from "../schema/validate";
import type { Writer } from "./Coder";
import { createDecode } from "./decode";
import type { Survey } from "./work/Survey";

/**
 * Checks and encodes. The buffer is scratch, holding the bytes in [0, length), valid until the next write.
 * `work` is at least what reading them counts, unless a receiver's own function makes a value larger.
 * `ignoresWork` says that the caller has no use for it, which saves time for some schemas.
 */
export type Encode = (
	value: unknown,
	blobs: defined[],
	ignoresWork?: boolean,
) => LuaTuple<[scratch: buffer, length: number, work: number]>;

interface PooledWriter extends Writer {
	scratch: buffer;
	below: PooledWriter | undefined;
}

const FIRST_SCRATCH_BYTES = 4096;
/** How far past its own bytes a coder may write. */
const SPILL_BYTES = 8;
const NO_BLOBS = new Array<defined>();

/** The top of a stack of writers not in use. A user's callback can start a write in the middle of another. */
let idle: PooledWriter | undefined;

function createWriter(): PooledWriter {
	const scratch = buffer.create(FIRST_SCRATCH_BYTES);
	return { flagAt: 0, flagMask: 256, blobs: NO_BLOBS, depth: 0, scratch, below: undefined };
}

/** The `write` of a payload. `name` starts the path of a wrong value. */
export function createEncode(node: Node, survey: Survey, name: string, isStored: boolean): Encode {
	const { coder, baseWork, byteWork } = survey;
	const rehearse = survey.revisits && !isStored ? createDecode(survey, Mode.Rehearsal) : undefined;
	const { write } = coder;
	const hasBlobs = coder.hasBlobs === true;
	const mostScratch = math.min(coder.maxBits / 8 + SPILL_BYTES, MAX_BYTES);

	/** After a write that threw: says what is wrong with the value or, if nothing is, makes more room. */
	const recover = (value: unknown, writer: PooledWriter, thrown: unknown): void => {
		const issue = validate(node, value, name, 1)[0];
		if (issue !== undefined) fail(issue.path, issue.message);
		if (typeIs(thrown, "table")) fail(name, "was refused, and then passed the same check. Did it change?");
		const size = buffer.len(writer.scratch);
		if (size >= mostScratch) fail(name, `could not be encoded in ${size} bytes: ${thrown}`);
		writer.scratch = buffer.create(math.min(size * 4, MAX_BYTES));
	};

	const encode: Encode = (value, blobs, ignoresWork) => {
		const writer = idle ?? createWriter();
		idle = writer.below;
		writer.flagMask = 256;
		let blobCount = 0;
		if (hasBlobs) {
			blobCount = blobs.size();
			writer.blobs = blobs;
		}
		const { scratch } = writer;
		const { spent } = meter;
		meter.spent = baseWork;
		const [ok, result] = pcall(write, value, scratch, 0, writer);
		let work = meter.spent;
		meter.spent = spent;
		if (ok) {
			work += result * byteWork;
			if (rehearse !== undefined && ignoresWork !== true) {
				const blobFinish = hasBlobs ? blobs.size() : 0;
				const [, , counted] = rehearse(scratch, 0, result, blobs, blobCount, blobFinish, math.huge);
				work = counted;
			}
		}
		if (hasBlobs) writer.blobs = NO_BLOBS;
		writer.below = idle;
		idle = writer;
		if (ok) return $tuple(scratch, result, work);

		writer.depth = 0;
		while (hasBlobs && blobs.size() > blobCount) blobs.pop();
		recover(value, writer, result);
		return encode(value, blobs, ignoresWork);
	};
	return encode;
}
