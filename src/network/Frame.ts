//!optimize 2

/** An encoded payload that outlives the codec's scratch buffer. */
export interface Frame {
	readonly buffer: buffer;
	readonly blobs: ReadonlyArray<defined>;
}

export function copyFrame(source: buffer, start: number, finish: number, blobs: ReadonlyArray<defined>): Frame {
	const bytes = buffer.create(finish - start);
	buffer.copy(bytes, 0, source, start, finish - start);
	return { buffer: bytes, blobs: table.clone(blobs) };
}
