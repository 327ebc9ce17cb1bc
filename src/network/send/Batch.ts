//!native
//!optimize 2
import { Queue } from "../../common/Queue";
import { Layout } from "../protocol/format";
import { copyBytes, Frame } from "../protocol/Frame";
import type { Tail } from "../protocol/putOf";
import type { Route } from "../protocol/Route";
import { writeHeader } from "../protocol/writeHeader";
import { Chunk, joinChunks } from "./Chunk";

const FIRST_CAPACITY = 256;
/** A buffer that one burst grew past this is let go, not kept for the rest of the player's stay. */
const KEPT_CAPACITY = 65536;
const KEPT_BLOBS = 4096;
const NO_BYTES = buffer.create(0);

/**
 * Frames on their way to one peer, in order: sealed chunks, then a tail that is still being written. They leave as
 * packets of at most `limit` bytes.
 *
 * A broadcast is written once, to the tail of a `shared` batch. Each peer's batch takes what it has not yet got from
 * there before it adds anything of its own.
 */
export class Batch implements Tail {
	/** Whether a route's `put` may take a frame. */
	private isOpen = false;
	private readonly chunks = new Queue<Chunk>();
	private front: Chunk[] | false = false;
	private sealedWeight = 0;

	public bytes = NO_BYTES;
	public used = 0;
	public room = -1;
	private blobs = new Array<defined>();
	private blobWeight = 0;
	private blobFootprint = 0;

	/** How much of the shared tail is accounted for here. */
	public takenBytes = 0;
	private takenBlobs = 0;
	private takenWeight = 0;

	public constructor(
		private readonly limit: number,
		public readonly shared: Batch | false = false,
	) {
		this.skipShared();
	}

	public setOpen(isOpen: boolean): void {
		this.isOpen = isOpen;
		this.fitRoom();
	}

	/** Copies a frame in. One that is over the limit by itself gets a packet of its own. */
	public add(route: Route, frame: Frame, id: number | undefined): void {
		const { shared } = this;
		if (shared && shared.used !== this.takenBytes) this.takeShared();
		const { used } = this;
		const { length, weight } = frame;
		const needed = used + Layout.LongestHeader + length + route.quickRoom;
		if (needed > buffer.len(this.bytes)) this.grow(needed);
		const start = writeHeader(this.bytes, used, route, frame, id);
		if (used > 0 && start + length + this.blobWeight + weight > this.limit) {
			this.seal();
			return this.add(route, frame, id);
		}
		buffer.copy(this.bytes, start, frame.bytes, 0, length);
		this.used = start + length;
		if (weight > 0) this.addBlobs(frame.blobs, 0, weight, frame.footprint);
	}

	public addChunk(chunk: Chunk): void {
		const { shared } = this;
		if (shared && shared.used !== this.takenBytes) this.takeShared();
		if (this.used > 0) this.seal();
		this.chunks.push(chunk);
		this.sealedWeight += chunk.weight;
	}

	/** Puts a chunk ahead of everything that is held, but behind others that were put there. */
	public addFirst(chunk: Chunk): void {
		(this.front ||= []).push(chunk);
		this.sealedWeight += chunk.weight;
	}

	/** Everything held, blobs counted. */
	public weight(): number {
		const { shared } = this;
		const own = this.sealedWeight + this.used + this.blobWeight;
		return !shared ? own : own + shared.used - this.takenBytes + shared.blobWeight - this.takenWeight;
	}

	/** Takes out the next packet's worth, if there is any. */
	public next(): Chunk | undefined {
		const { chunks, shared } = this;
		if (shared && shared.used !== this.takenBytes) this.takeShared();
		if (this.front) {
			for (const place of $range(this.front.size(), 1, -1)) chunks.unshift(this.front[place - 1]);
			this.front = false;
		}
		if (chunks.count === 0) {
			if (this.used === 0) return undefined;
			const tail = this.copyTail();
			this.clearTail();
			return tail;
		}
		if (this.used > 0) this.seal();
		const first = chunks.shift()!;
		let { weight } = first;
		let parts: Chunk[] | undefined;
		while (chunks.count > 0 && weight + chunks.first()!.weight <= this.limit) {
			weight += chunks.first()!.weight;
			(parts ??= [first]).push(chunks.shift()!);
		}
		this.sealedWeight -= weight;
		return parts === undefined ? first : joinChunks(parts);
	}

	public clear(): void {
		this.skipShared();
		this.clearTail();
		this.chunks.clear();
		this.front = false;
		this.sealedWeight = 0;
	}

	/** Copies in the broadcasts since it last did. */
	public takeShared(): void {
		const { shared, takenBytes } = this;
		if (!shared || shared.used === takenBytes) return;
		const length = shared.used - takenBytes;
		const weight = shared.blobWeight - this.takenWeight;
		if (this.used + this.blobWeight + length + weight > this.limit && this.used > 0) this.seal();
		if (this.used + length > buffer.len(this.bytes)) this.grow(this.used + length);
		buffer.copy(this.bytes, this.used, shared.bytes, takenBytes, length);
		this.used += length;
		// Only a client's window needs footprints, and a client shares nothing.
		if (weight > 0) this.addBlobs(shared.blobs, this.takenBlobs, weight, 0);
		this.skipShared();
	}

	/** Passes over the broadcasts since it last took any. */
	public skipShared(): void {
		const { shared } = this;
		if (!shared) return;
		this.takenBytes = shared.used;
		this.takenBlobs = shared.blobs.size();
		this.takenWeight = shared.blobWeight;
	}

	/** As `takeShared`. `whole` is the shared tail as a chunk, for every batch that has taken none of it. */
	public takeRest(whole: Chunk): void {
		if (this.takenBytes > 0) return this.takeShared();
		this.skipShared();
		this.addChunk(whole);
	}

	/** The shared tail is about to be cleared. */
	public rewindShared(): void {
		this.takenBytes = 0;
		this.takenBlobs = 0;
		this.takenWeight = 0;
	}

	public copyTail(): Chunk | undefined {
		const { used, blobWeight } = this;
		if (used === 0) return undefined;
		return {
			bytes: copyBytes(this.bytes, 0, used),
			blobs: blobWeight > 0 ? table.clone(this.blobs) : undefined,
			weight: used + blobWeight,
			footprint: used + this.blobFootprint,
		};
	}

	public clearTail(): void {
		this.used = 0;
		if (this.blobWeight === 0 && buffer.len(this.bytes) <= KEPT_CAPACITY) return;
		if (this.blobs.size() > KEPT_BLOBS) this.blobs = [];
		else this.blobs.clear();
		this.blobWeight = 0;
		this.blobFootprint = 0;
		if (buffer.len(this.bytes) > KEPT_CAPACITY) this.bytes = NO_BYTES;
		this.fitRoom();
	}

	private addBlobs(blobs: ReadonlyArray<defined>, first: number, weight: number, footprint: number): void {
		blobs.move(first, blobs.size() - 1, this.blobs.size(), this.blobs);
		this.blobWeight += weight;
		this.blobFootprint += footprint;
		this.fitRoom();
	}

	private seal(): void {
		const chunk = this.copyTail()!;
		this.clearTail();
		this.chunks.push(chunk);
		this.sealedWeight += chunk.weight;
	}

	private grow(needed: number): void {
		const larger = buffer.create(math.max(needed, buffer.len(this.bytes) * 2, FIRST_CAPACITY));
		buffer.copy(larger, 0, this.bytes, 0, this.used);
		this.bytes = larger;
		this.fitRoom();
	}

	private fitRoom(): void {
		this.room = this.isOpen ? math.min(buffer.len(this.bytes), this.limit - this.blobWeight) : -1;
	}
}
