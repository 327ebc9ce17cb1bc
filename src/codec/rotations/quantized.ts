//!native
//!optimize 2
import type { Reader, Writer } from "../Coder";
import { readIndex, writeIndex } from "../wire/bitIndex";
import { refuseBytes } from "../wire/refuse";
import { LARGEST_WIDTH, MOST_SQUARES, quaternionCFrame, smallestThree } from "./quaternion";

/** The most that a component of a unit quaternion can be without being the largest. */
const REACH = math.sqrt(0.5);

/** A rotation as its quaternion's smallest three, each in `bits` flags. */
export function quantizedRotation(bits: number) {
	// An odd number of levels, so that 0 is one of them.
	const half = 2 ** (bits - 1) - 1;
	const step = REACH / half;
	// Rounding moves each of the three by half a step.
	const mostSquares = (math.sqrt(MOST_SQUARES) + (math.sqrt(3) * step) / 2) ** 2;
	const put = (component: number, target: buffer, at: number, writer: Writer) =>
		writeIndex(math.clamp(math.round(component / step), -half, half) + half, bits, target, at, writer);
	const take = (source: buffer, at: number, finish: number, reader: Reader) => {
		const [level, after] = readIndex(bits, source, at, finish, reader);
		if (level > 2 * half) refuseBytes("the bytes hold no rotation.");
		return $tuple((level - half) * step, after);
	};
	return {
		width: LARGEST_WIDTH + 3 * bits,
		write: (value: CFrame, target: buffer, at: number, writer: Writer): number => {
			const [largest, a, b, c] = smallestThree(value);
			at = put(a, target, writeIndex(largest, LARGEST_WIDTH, target, at, writer), writer);
			return put(c, target, put(b, target, at, writer), writer);
		},
		read: (x: number, y: number, z: number, source: buffer, at: number, finish: number, reader: Reader) => {
			const [largest, aAt] = readIndex(LARGEST_WIDTH, source, at, finish, reader);
			const [a, bAt] = take(source, aAt, finish, reader);
			const [b, cAt] = take(source, bAt, finish, reader);
			const [c, after] = take(source, cAt, finish, reader);
			return $tuple(quaternionCFrame(largest, a, b, c, x, y, z, mostSquares), after);
		},
	};
}
