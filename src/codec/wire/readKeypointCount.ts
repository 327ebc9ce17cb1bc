import { keypointCountProblem } from "../../schema/keypointsProblem";
import { refuseBytes, refuseTruncated } from "./refuse";

/** Reads the byte that counts a sequence's keypoints, and checks that `size` bytes follow for each. */
export function readKeypointCount(size: number, source: buffer, at: number, finish: number): number {
	if (at >= finish) refuseTruncated();
	const count = buffer.readu8(source, at);
	const problem = keypointCountProblem(count);
	if (problem !== undefined) refuseBytes(problem);
	if (at + 1 + count * size > finish) refuseTruncated();
	return count;
}
