//!native
//!optimize 2
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { readInteger, readOptional } from "../../common/readConfig";
import { datatypeNode, DatatypeNode } from "../datatypeNode";
import type { Kind, Node } from "../Node";
import type { CompactNode } from "./compactVector";
import type { VectorOptions } from "./vector";

export interface CFrameOptions<Name extends string> {
	/** How the position is sent. Default: three f32, or nothing at the origin. */
	readonly position?: "Vector3" | Name | ({ readonly type: "Vector3" } & VectorOptions<Name>);
	/** Sends the rotation in two bits plus three times this many, from 4 to 16. 10 keeps it within 0.3 degrees. */
	readonly rotationBits?: number;
}

export interface CFrameNode extends DatatypeNode<CFrame> {
	readonly position?: Node;
	readonly rotationBits?: number;
}

/** How far a matrix may be from a rotation. Each product of CFrames leaves it up to about 1e-7 further. */
const MOST_DRIFT = 0.1;

/** Whether the position is finite, and the matrix is within `drift` of a rotation. */
export function isRigid(value: CFrame, drift: number): boolean {
	const [x, y, z, xx, xy, xz, yx, yy, yz, zx, zy, zz] = value.GetComponents();
	// Two perpendicular unit rows, and their cross product as the third. NaN fails every comparison.
	return (
		(x + y + z) * 0 === 0 &&
		math.abs(xx * xx + xy * xy + xz * xz - 1) <= drift &&
		math.abs(yx * yx + yy * yy + yz * yz - 1) <= drift &&
		math.abs(xx * yx + xy * yy + xz * yz) <= drift &&
		math.abs(xy * yz - xz * yy - zx) <= drift &&
		math.abs(xz * yx - xx * yz - zy) <= drift &&
		math.abs(xx * yy - xy * yx - zz) <= drift
	);
}

function findProblem(value: CFrame): string | undefined {
	if (isRigid(value, MOST_DRIFT)) return undefined;
	const [x, y, z] = value.GetComponents();
	if ((x + y + z) * 0 !== 0) return `expected a finite position, got (${x}, ${y}, ${z}).`;
	return "expected a rotation, got a matrix that scales, shears, mirrors or holds NaN. If it has drifted, call Orthonormalize.";
}

export const cframeKind: Kind = {
	keys: ["position", "rotationBits"],
	read: (options, path, scope): CFrameNode => {
		const rotationBits = readOptional(options, path, "rotationBits", readInteger, 4, 16);
		if (options.position === undefined) return { ...datatypeNode("CFrame", findProblem), rotationBits };
		const positionPath = childPath(path, "position");
		const position = scope.readChild(options.position, positionPath, scope);
		const { datatype, findProblem: findMisfit } = position as Partial<CompactNode>;
		if (position.kind === "staged" || (datatype ?? position.kind) !== "Vector3") {
			fail(positionPath, 'expected a Vector3 schema, with no options but "of" or "unit".');
		}
		const findEither = (value: CFrame) => {
			const [x, y, z] = value.GetComponents();
			return findProblem(value) ?? findMisfit?.(x, y, z);
		};
		return { ...datatypeNode("CFrame", findEither, 200), position, rotationBits };
	},
};
