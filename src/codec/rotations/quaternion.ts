//!native
//!optimize 2
import { refuseBytes } from "../wire/refuse";

/** The flags that say which of a quaternion's X, Y, Z and W is left out. */
export const LARGEST_WIDTH = 2;

/** The three smallest squares of a unit quaternion sum to 3/4 at most. The rest is room for rounding and drift. */
export const MOST_SQUARES = 0.76;

/**
 * Which component of a rotation's unit quaternion is the largest, then the other three, signed so that it is positive.
 * Starting from the largest keeps every rotation, half turns included, away from a division by nearly 0.
 */
export function smallestThree(value: CFrame): LuaTuple<[largest: number, a: number, b: number, c: number]> {
	const [, , , xx, xy, xz, yx, yy, yz, zx, zy, zz] = value.GetComponents();
	const trace = xx + yy + zz;
	const most = math.max(trace, xx, yy, zz);
	if (most === trace) return normalize(3, 1 + trace, zy - yz, xz - zx, yx - xy);
	const lead = 1 + 2 * most - trace;
	if (most === xx) return normalize(0, lead, xy + yx, xz + zx, zy - yz);
	if (most === yy) return normalize(1, lead, xy + yx, yz + zy, xz - zx);
	return normalize(2, lead, xz + zx, yz + zy, yx - xy);
}

function normalize(largest: number, lead: number, a: number, b: number, c: number) {
	const length = math.sqrt(lead * lead + a * a + b * b + c * c);
	return $tuple(largest, a / length, b / length, c / length);
}

/** The rotation that `smallestThree` describes, at a position. */
export function quaternionCFrame(
	largest: number,
	a: number,
	b: number,
	c: number,
	x: number,
	y: number,
	z: number,
	mostSquares: number,
): CFrame {
	const squares = a * a + b * b + c * c;
	if (!(squares <= mostSquares)) refuseBytes("the bytes hold no rotation.");
	const lead = math.sqrt(1 - squares);
	if (largest === 0) return new CFrame(x, y, z, lead, a, b, c);
	if (largest === 1) return new CFrame(x, y, z, a, lead, b, c);
	if (largest === 2) return new CFrame(x, y, z, a, b, lead, c);
	return new CFrame(x, y, z, a, b, c, lead);
}
