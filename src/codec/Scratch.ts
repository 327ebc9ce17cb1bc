//!optimize 2
import { MAX_BYTES } from "../schema/limits";

const FIRST_BYTES = 4096;
/** A buffer that is larger than this is held weakly, so that one large value does not cost its memory for good. */
const KEPT_BYTES = 65536;

/** The buffer that a writer encodes into. */
export class Scratch {
	public kept = buffer.create(FIRST_BYTES);
	public readonly large = setmetatable(new Array<buffer>(), { __mode: "v" });
	/** The size that it last grew to. */
	public size = FIRST_BYTES;

	/** Gives a buffer that is larger than `outgrown`, and as large as any before. */
	public grow(outgrown: buffer): buffer {
		if (buffer.len(outgrown) >= this.size) this.size = math.min(this.size * 4, MAX_BYTES);
		const larger = buffer.create(this.size);
		if (this.size <= KEPT_BYTES) this.kept = larger;
		else this.large[0] = larger;
		return larger;
	}
}
