//!optimize 2

/** Whole frames, ready to send. It is never changed, so any number of peers can share one. */
export interface Chunk {
	readonly bytes: buffer;
	readonly blobs: ReadonlyArray<defined> | undefined;
	/** In bytes, blobs included: as the engine carries it, and in memory. */
	readonly weight: number;
	readonly footprint: number;
}

export function joinChunks(chunks: ReadonlyArray<Chunk>): Chunk {
	const bytes = buffer.create(chunks.reduce((sum, chunk) => sum + buffer.len(chunk.bytes), 0));
	let blobs: defined[] | undefined;
	let [at, weight, footprint] = [0, 0, 0];
	for (const chunk of chunks) {
		buffer.copy(bytes, at, chunk.bytes);
		at += buffer.len(chunk.bytes);
		weight += chunk.weight;
		footprint += chunk.footprint;
		if (chunk.blobs === undefined) continue;
		blobs ??= [];
		chunk.blobs.move(0, chunk.blobs.size() - 1, blobs.size(), blobs);
	}
	return { bytes, blobs, weight, footprint };
}
