//!native
//!optimize 2
import { fail } from "../common/fail";
import { MAX_BYTES } from "../schema/limits";
import type { Node } from "../schema/Node";
import { validate } from "../schema/validate";
import type { Coder, Writer } from "./Coder";

/** Checks and encodes. The buffer is scratch, holding the bytes in [0, length), valid until the next write. */
export type Encode = (value: unknown, blobs: defined[]) => LuaTuple<[scratch: buffer, length: number, work: number]>;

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
export function createEncode(node: Node, coder: Coder, name: string): Encode {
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

	const encode: Encode = (value, blobs) => {
		const writer = idle ?? createWriter();
		idle = writer.below;
		writer.flagMask = 256;
		let blobCount = 0;
		if (hasBlobs) {
			blobCount = blobs.size();
			writer.blobs = blobs;
		}
		const { scratch } = writer;
		const [ok, result] = pcall(write, value, scratch, 0, writer);
		if (hasBlobs) writer.blobs = NO_BLOBS;
		writer.below = idle;
		idle = writer;
		if (ok) return $tuple(scratch, result, result);

		writer.depth = 0;
		while (hasBlobs && blobs.size() > blobCount) blobs.pop();
		recover(value, writer, result);
		return encode(value, blobs);
	};
	return encode;
}
