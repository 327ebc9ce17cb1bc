//!native
//!optimize 2
import { refuseTruncated } from "./refuse";

/** Writes three f32. */
export function writeTriple(a: number, b: number, c: number, target: buffer, at: number): number {
	buffer.writef32(target, at, a);
	buffer.writef32(target, at + 4, b);
	buffer.writef32(target, at + 8, c);
	return at + 12;
}

/** Reads three f32, which take 12 bytes. */
export function readTriple(source: buffer, at: number, finish: number): LuaTuple<[number, number, number]> {
	if (at + 12 > finish) refuseTruncated();
	return $tuple(buffer.readf32(source, at), buffer.readf32(source, at + 4), buffer.readf32(source, at + 8));
}
