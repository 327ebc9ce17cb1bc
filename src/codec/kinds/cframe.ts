//!native
//!optimize 2
import { CFrameNode, isRigid } from "../../schema/kinds/cframe";
import type { CoderParts, Compile } from "../Coder";
import { ALIGNED_WIDTH, alignedCFrame, findAligned } from "../rotations/aligned";
import { quantizedRotation } from "../rotations/quantized";
import { LARGEST_WIDTH, MOST_SQUARES, quaternionCFrame, smallestThree } from "../rotations/quaternion";
import { straighten } from "../rotations/straighten";
import { readIndex, writeIndex } from "../wire/bitIndex";
import { readFlag, writeFlag } from "../wire/flags";
import { refuse, refuseBytes } from "../wire/refuse";
import { readTriple, writeTriple } from "../wire/triple";

/** A matrix that is this near to a rotation gives a sound quaternion as it is. */
const SLIGHT_DRIFT = 1e-3;

/**
 * The `position`, or else a flag and three f32 unless it is the origin. Then the rotation in `rotationBits`, or else a
 * flag, and an aligned rotation's number or a quaternion.
 */
export function cframeCoder({ findProblem, position, rotationBits }: CFrameNode, compile: Compile): CoderParts {
	const placed = position && compile(position);
	const quantized = rotationBits === undefined ? undefined : quantizedRotation(rotationBits);
	const isPlain = placed === undefined && quantized === undefined;
	return {
		minBits: (placed?.minBits ?? 1) + (quantized?.width ?? 1 + ALIGNED_WIDTH),
		maxBits: (placed?.maxBits ?? 1 + 96) + (quantized?.width ?? 1 + LARGEST_WIDTH + 96),
		signature: isPlain ? "CFrame" : `CFrame(${placed?.signature ?? ""},${rotationBits ?? ""})`,
		write: (given, target, at, writer) => {
			if (!typeIs(given, "CFrame")) refuse(given);
			let value = given;
			if (!isRigid(value, SLIGHT_DRIFT)) {
				if (findProblem(value) !== undefined) refuse(value);
				value = straighten(value);
			}
			const [x, y, z, rx, ux, , ry, uy, , rz, uz] = value.GetComponents();
			if (placed !== undefined) {
				at = placed.write(new Vector3(x, y, z), target, at, writer);
			} else {
				const isMoved = x !== 0 || y !== 0 || z !== 0;
				at = writeFlag(isMoved, target, at, writer);
				if (isMoved) at = writeTriple(x, y, z, target, at);
			}
			if (quantized !== undefined) return quantized.write(value, target, at, writer);
			const aligned = findAligned(rx, ry, rz, ux, uy, uz);
			at = writeFlag(aligned === undefined, target, at, writer);
			if (aligned !== undefined) return writeIndex(aligned, ALIGNED_WIDTH, target, at, writer);
			const [largest, a, b, c] = smallestThree(value);
			return writeTriple(a, b, c, target, writeIndex(largest, LARGEST_WIDTH, target, at, writer));
		},
		read: (source, start, finish, reader) => {
			let [x, y, z, rotationAt] = [0, 0, 0, 0];
			if (placed !== undefined) {
				const [place, after] = placed.read(source, start, finish, reader) as LuaTuple<[Vector3, number]>;
				[x, y, z, rotationAt] = [place.X, place.Y, place.Z, after];
			} else {
				const [isMoved, positionAt] = readFlag(source, start, finish, reader);
				if (isMoved) [x, y, z] = readTriple(source, positionAt, finish);
				rotationAt = isMoved ? positionAt + 12 : positionAt;
			}
			if ((x + y + z) * 0 !== 0) refuseBytes(`expected a finite position, got (${x}, ${y}, ${z}).`);
			if (quantized !== undefined) return quantized.read(x, y, z, source, rotationAt, finish, reader);
			const [isFree, indexAt] = readFlag(source, rotationAt, finish, reader);
			const [index, at] = readIndex(isFree ? LARGEST_WIDTH : ALIGNED_WIDTH, source, indexAt, finish, reader);
			if (!isFree) return $tuple(alignedCFrame(index, x, y, z), at);
			const [a, b, c] = readTriple(source, at, finish);
			return $tuple(quaternionCFrame(index, a, b, c, x, y, z, MOST_SQUARES), at + 12);
		},
	};
}
