//!native
//!optimize 2
import type { Route } from "../protocol/Route";
import { LONGEST_HEADER } from "./format";
import { weighBlobs } from "./weighBlobs";
import { writeHeader } from "./writeHeader";

const FIRST_CAPACITY = 256;
/** A buffer that one burst grew past this is let go, not kept for the rest of the player's stay. */
const KEPT_CAPACITY = 65536;

export interface Packet {
	readonly bytes: buffer;
	readonly blobs: defined[] | undefined;
}

/** Frames on their way to one peer, in order, cut into packets of at most `limit` bytes. */
export class Batch {
	/** Everything held, blobs counted. */
	public size = 0;
	private sealedSize = 0;
	private sealed = new Array<Packet>();
	private bytes = buffer.create(FIRST_CAPACITY);
	private used = 0;
	private blobs: defined[] | undefined;

	public constructor(private readonly limit: number) {}

	/** Copies one encoded payload in. A frame that is over the limit by itself gets a packet of its own. */
	public append(
		route: Route,
		source: buffer,
		length: number,
		blobs: ReadonlyArray<defined>,
		id: number | undefined,
	): void {
		const used = this.used;
		if (used + LONGEST_HEADER + length > buffer.len(this.bytes)) this.grow(used + LONGEST_HEADER + length);
		const bytes = this.bytes;
		const blobCount = blobs.size();
		const start = writeHeader(bytes, used, route, length, blobCount, id);
		const size = this.size + start - used + length + (blobCount === 0 ? 0 : weighBlobs(blobs));
		if (size - this.sealedSize > this.limit && used > 0) {
			this.seal();
			return this.append(route, source, length, blobs, id);
		}
		buffer.copy(bytes, start, source, 0, length);
		this.used = start + length;
		this.size = size;
		if (blobCount > 0) {
			const held = this.blobs ?? [];
			blobs.move(0, blobCount - 1, held.size(), held);
			this.blobs = held;
		}
	}

	/** Empties the batch and gives its packets. */
	public take(): Packet[] {
		if (this.used > 0) this.seal();
		const packets = this.sealed;
		this.sealed = [];
		this.size = 0;
		this.sealedSize = 0;
		if (buffer.len(this.bytes) > KEPT_CAPACITY) this.bytes = buffer.create(FIRST_CAPACITY);
		return packets;
	}

	private seal(): void {
		const bytes = buffer.create(this.used);
		buffer.copy(bytes, 0, this.bytes, 0, this.used);
		this.sealed.push({ bytes, blobs: this.blobs });
		this.sealedSize = this.size;
		this.used = 0;
		this.blobs = undefined;
	}

	private grow(needed: number): void {
		const larger = buffer.create(math.max(needed, buffer.len(this.bytes) * 2));
		buffer.copy(larger, 0, this.bytes, 0, this.used);
		this.bytes = larger;
	}
}
