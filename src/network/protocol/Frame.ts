//!optimize 2

/** An encoded value: bytes [0, length) of `bytes`, and its blobs. */
export interface Frame {
	readonly bytes: buffer;
	readonly length: number;
	readonly blobs: ReadonlyArray<defined>;
	/** Of the blobs, in bytes: as the engine carries them, and in memory. */
	readonly weight: number;
	readonly footprint: number;
}

export const NO_BLOBS: ReadonlyArray<defined> = table.freeze([]);

/** A frame that is all of `bytes`. */
export function frameOf(bytes: buffer): Frame {
	return { bytes, length: buffer.len(bytes), blobs: NO_BLOBS, weight: 0, footprint: 0 };
}

export function copyBytes(source: buffer, start: number, finish: number): buffer {
	const bytes = buffer.create(finish - start);
	buffer.copy(bytes, 0, source, start, finish - start);
	return bytes;
}

/** A frame that outlives the encoder's scratch. */
export function copyFrame({ bytes, length, blobs, weight, footprint }: Frame): Frame {
	const own = blobs === NO_BLOBS ? blobs : table.clone(blobs);
	return { bytes: copyBytes(bytes, 0, length), length, blobs: own, weight, footprint };
}
