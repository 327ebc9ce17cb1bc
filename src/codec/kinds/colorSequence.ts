//!native
//!optimize 2
import { KEYPOINT_COUNTS, keypointsProblem } from "../../schema/keypointsProblem";
import { ColorNode, colorProblem } from "../../schema/kinds/color3";
import type { CoderParts } from "../Coder";
import { colorSize, readColor, writeColor } from "../wire/color";
import { readKeypointCount } from "../wire/readKeypointCount";
import { refuse, refuseBytes } from "../wire/refuse";

/** A count, then each keypoint's time and colour. */
export function colorSequenceCoder({ precise }: ColorNode<ColorSequence>): CoderParts {
	const size = 4 + colorSize(precise);
	const findProblem = (keypoint: ColorSequenceKeypoint) => colorProblem(keypoint.Value, precise);
	return {
		minBits: (1 + KEYPOINT_COUNTS.min * size) * 8,
		maxBits: (1 + KEYPOINT_COUNTS.max * size) * 8,
		signature: precise ? "ColorSequence(precise)" : "ColorSequence",
		write: (value, target, at) => {
			if (!typeIs(value, "ColorSequence")) refuse(value);
			const keypoints = value.Keypoints;
			if (keypointsProblem(keypoints, findProblem) !== undefined) refuse(value);
			buffer.writeu8(target, at, keypoints.size());
			at += 1;
			for (const { Time, Value } of keypoints) {
				buffer.writef32(target, at, Time);
				at = writeColor(Value, precise, target, at + 4);
			}
			return at;
		},
		read: (source, start, finish) => {
			const after = start + 1 + readKeypointCount(size, source, start, finish) * size;
			const keypoints = new Array<ColorSequenceKeypoint>();
			for (let at = start + 1; at < after; at += size) {
				const color = readColor(precise, source, at + 4, finish);
				keypoints.push(new ColorSequenceKeypoint(buffer.readf32(source, at), color));
			}
			const problem = keypointsProblem(keypoints, findProblem);
			if (problem !== undefined) refuseBytes(problem);
			return $tuple(new ColorSequence(keypoints), after);
		},
	};
}
