//!native
//!optimize 2
import { refuseTruncated } from "./refuse";
import { readTriple, writeTriple } from "./triple";

/** The bytes that a colour takes. */
export function colorSize(precise: boolean): number {
	return precise ? 12 : 3;
}

/** Writes a colour that has been checked: as three f32, or each channel to the nearest 255th. */
export function writeColor({ R, G, B }: Color3, precise: boolean, target: buffer, at: number): number {
	if (precise) return writeTriple(R, G, B, target, at);
	buffer.writeu8(target, at, math.round(R * 255));
	buffer.writeu8(target, at + 1, math.round(G * 255));
	buffer.writeu8(target, at + 2, math.round(B * 255));
	return at + 3;
}

/** A precise colour may come back with channels that are not finite. */
export function readColor(precise: boolean, source: buffer, at: number, finish: number): Color3 {
	if (precise) {
		const [red, green, blue] = readTriple(source, at, finish);
		return new Color3(red, green, blue);
	}
	if (at + 3 > finish) refuseTruncated();
	return Color3.fromRGB(buffer.readu8(source, at), buffer.readu8(source, at + 1), buffer.readu8(source, at + 2));
}
