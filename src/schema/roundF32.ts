const bytes = buffer.create(4);

/** The f32 nearest to `value`. */
export function roundF32(value: number): number {
	buffer.writef32(bytes, 0, value);
	return buffer.readf32(bytes, 0);
}
