//!native
//!optimize 2
import { KEYPOINT_COUNTS, keypointsProblem } from "../../schema/keypointsProblem";
import { numberKeypointProblem } from "../../schema/kinds/numberSequence";
import type { CoderParts } from "../Coder";
import { readFlag, writeFlag } from "../wire/flags";
import { readKeypointCount } from "../wire/readKeypointCount";
import { refuse, refuseBytes } from "../wire/refuse";

const hasEnvelope = (keypoint: NumberSequenceKeypoint) => keypoint.Envelope !== 0;

/** A flag for whether there are envelopes, a count, then each keypoint's time, value and, if so, envelope. */
export function numberSequenceCoder(): CoderParts {
	return {
		minBits: 1 + (1 + KEYPOINT_COUNTS.min * 8) * 8,
		maxBits: 1 + (1 + KEYPOINT_COUNTS.max * 12) * 8,
		signature: "NumberSequence",
		write: (value, target, at, writer) => {
			if (!typeIs(value, "NumberSequence")) refuse(value);
			const keypoints = value.Keypoints;
			if (keypointsProblem(keypoints, numberKeypointProblem) !== undefined) refuse(value);
			const hasEnvelopes = keypoints.some(hasEnvelope);
			at = writeFlag(hasEnvelopes, target, at, writer);
			buffer.writeu8(target, at, keypoints.size());
			at += 1;
			for (const { Time, Value, Envelope } of keypoints) {
				buffer.writef32(target, at, Time);
				buffer.writef32(target, at + 4, Value);
				if (hasEnvelopes) buffer.writef32(target, at + 8, Envelope);
				at += hasEnvelopes ? 12 : 8;
			}
			return at;
		},
		read: (source, start, finish, reader) => {
			const [hasEnvelopes, countAt] = readFlag(source, start, finish, reader);
			const size = hasEnvelopes ? 12 : 8;
			const after = countAt + 1 + readKeypointCount(size, source, countAt, finish) * size;
			const keypoints = new Array<NumberSequenceKeypoint>();
			for (let at = countAt + 1; at < after; at += size) {
				const [time, value] = [buffer.readf32(source, at), buffer.readf32(source, at + 4)];
				const envelope = hasEnvelopes ? buffer.readf32(source, at + 8) : 0;
				keypoints.push(new NumberSequenceKeypoint(time, value, envelope));
			}
			const problem = keypointsProblem(keypoints, numberKeypointProblem);
			if (problem !== undefined) refuseBytes(problem);
			return $tuple(new NumberSequence(keypoints), after);
		},
	};
}
