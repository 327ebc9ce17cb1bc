//!native
//!optimize 2
import type { DatatypeNode } from "../../schema/datatypeNode";
import type { CoderParts } from "../Coder";
import { ALIGNED_WIDTH, alignedCFrame, findAligned } from "../rotations/aligned";
import { LARGEST_WIDTH, quaternionCFrame, smallestThree } from "../rotations/quaternion";
import { readIndex, writeIndex } from "../wire/bitIndex";
import { readFlag, writeFlag } from "../wire/flags";
import { refuse, refuseBytes } from "../wire/refuse";
import { readTriple, writeTriple } from "../wire/triple";

/** A flag and the position, unless it is the origin. Then a flag, and an aligned rotation's number or a quaternion. */
export function cframeCoder({ findProblem }: DatatypeNode<CFrame>): CoderParts {
	return {
		minBits: 2 + ALIGNED_WIDTH,
		maxBits: 2 + LARGEST_WIDTH + 24 * 8,
		signature: "CFrame",
		write: (value, target, at, writer) => {
			if (!typeIs(value, "CFrame") || findProblem(value) !== undefined) refuse(value);
			const [x, y, z, rx, ux, , ry, uy, , rz, uz] = value.GetComponents();
			const isMoved = x !== 0 || y !== 0 || z !== 0;
			at = writeFlag(isMoved, target, at, writer);
			if (isMoved) at = writeTriple(x, y, z, target, at);
			const aligned = findAligned(rx, ry, rz, ux, uy, uz);
			at = writeFlag(aligned === undefined, target, at, writer);
			if (aligned !== undefined) return writeIndex(aligned, ALIGNED_WIDTH, target, at, writer);
			const [largest, a, b, c] = smallestThree(value);
			return writeTriple(a, b, c, target, writeIndex(largest, LARGEST_WIDTH, target, at, writer));
		},
		read: (source, start, finish, reader) => {
			const [isMoved, positionAt] = readFlag(source, start, finish, reader);
			let [x, y, z] = [0, 0, 0];
			if (isMoved) {
				[x, y, z] = readTriple(source, positionAt, finish);
				if ((x + y + z) * 0 !== 0) refuseBytes(`expected a finite position, got (${x}, ${y}, ${z}).`);
			}
			const [isFree, indexAt] = readFlag(source, isMoved ? positionAt + 12 : positionAt, finish, reader);
			const [index, at] = readIndex(isFree ? LARGEST_WIDTH : ALIGNED_WIDTH, source, indexAt, finish, reader);
			if (!isFree) return $tuple(alignedCFrame(index, x, y, z), at);
			const [a, b, c] = readTriple(source, at, finish);
			return $tuple(quaternionCFrame(index, a, b, c, x, y, z), at + 12);
		},
	};
}
