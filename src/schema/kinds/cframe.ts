//!native
//!optimize 2
import { datatypeNode } from "../datatypeNode";
import type { Kind } from "../Node";

/** How far a matrix may be from a rotation. Each product of CFrames leaves it a little further. */
const DRIFT = 1e-3;

function findProblem(value: CFrame): string | undefined {
	const [x, y, z, xx, xy, xz, yx, yy, yz, zx, zy, zz] = value.GetComponents();
	if ((x + y + z) * 0 !== 0) return `expected a finite position, got (${x}, ${y}, ${z}).`;
	// Two perpendicular unit rows, and their cross product as the third. NaN fails every comparison.
	const isRotation =
		math.abs(xx * xx + xy * xy + xz * xz - 1) <= DRIFT &&
		math.abs(yx * yx + yy * yy + yz * yz - 1) <= DRIFT &&
		math.abs(xx * yx + xy * yy + xz * yz) <= DRIFT &&
		math.abs(xy * yz - xz * yy - zx) <= DRIFT &&
		math.abs(xz * yx - xx * yz - zy) <= DRIFT &&
		math.abs(xx * yy - xy * yx - zz) <= DRIFT;
	if (isRotation) return undefined;
	return "expected a rotation, got a matrix that scales, shears, mirrors or holds NaN. If it has drifted, call Orthonormalize.";
}

export const cframeKind: Kind = { keys: [], read: () => datatypeNode("CFrame", findProblem) };
