//!native
//!optimize 2
import { refuseBytes } from "../wire/refuse";

/** The flags that number the 24 rotations whose axes lie along the world's. */
export const ALIGNED_WIDTH = 5;
const ALIGNED_COUNT = 24;

/** What rounding leaves in place of 0 after a few quarter turns in f32. */
const SNAP = 3e-7;

/** 0 to 5 for a unit vector along +X, +Y, +Z, -X, -Y or -Z. */
function directionOf(x: number, y: number, z: number): number | undefined {
	const [noX, noY, noZ] = [math.abs(x) <= SNAP, math.abs(y) <= SNAP, math.abs(z) <= SNAP];
	if (noY && noZ) return x > 0 ? 0 : 3;
	if (noX && noZ) return y > 0 ? 1 : 4;
	if (noX && noY) return z > 0 ? 2 : 5;
	return undefined;
}

function componentOf(direction: number, axis: number): number {
	if (direction === axis) return 1;
	return direction === axis + 3 ? -1 : 0;
}

/** The number of a rotation, given its right and up vectors, if it is axis-aligned. */
export function findAligned(
	rx: number,
	ry: number,
	rz: number,
	ux: number,
	uy: number,
	uz: number,
): number | undefined {
	const right = directionOf(rx, ry, rz);
	if (right === undefined) return undefined;
	const up = directionOf(ux, uy, uz);
	if (up === undefined) return undefined;
	return right * 4 + ((up - right - 1) % 3) + (up < 3 ? 0 : 2);
}

/** The aligned rotation numbered `index`, at a position. */
export function alignedCFrame(index: number, x: number, y: number, z: number): CFrame {
	if (index >= ALIGNED_COUNT) refuseBytes("the bytes hold no rotation.");
	const right = index.idiv(4);
	const up = ((right + 1 + (index % 2)) % 3) + (index % 4 < 2 ? 0 : 3);
	const [rx, ry, rz] = [componentOf(right, 0), componentOf(right, 1), componentOf(right, 2)];
	const [ux, uy, uz] = [componentOf(up, 0), componentOf(up, 1), componentOf(up, 2)];
	// Adding 0 turns -0 into 0.
	const [bx, by, bz] = [ry * uz - rz * uy + 0, rz * ux - rx * uz + 0, rx * uy - ry * ux + 0];
	return new CFrame(x, y, z, rx, ux, bx, ry, uy, by, rz, uz, bz);
}
