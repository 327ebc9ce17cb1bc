import { spend } from "./meter";

/** The work of making a keypoint, or of fetching one, and checking it. */
const KEYPOINT_WORK = 200;

/** The keypoints that Roblox allows in a sequence. */
export const KEYPOINT_COUNTS = { min: 2, max: 20 };

export function keypointCountProblem(count: number): string | undefined {
	const { min, max } = KEYPOINT_COUNTS;
	return count >= min && count <= max ? undefined : `expected ${min} to ${max} keypoints, got ${count}.`;
}

/** What is wrong with the keypoints of a sequence, if anything. `findProblem` judges all but a keypoint's time. */
export function keypointsProblem<Keypoint extends { readonly Time: number }>(
	keypoints: ReadonlyArray<Keypoint>,
	findProblem: (keypoint: Keypoint) => string | undefined,
): string | undefined {
	const count = keypoints.size();
	const countProblem = keypointCountProblem(count);
	if (countProblem !== undefined) return countProblem;
	spend(count * KEYPOINT_WORK);
	let previous = 0;
	for (const place of $range(1, count)) {
		const keypoint = keypoints[place - 1];
		const time = keypoint.Time;
		if (!(time >= previous) || (place === 1 && time !== 0) || (place === count && time !== 1)) {
			return `keypoint ${place}: expected times in order from 0 to 1, got ${time}.`;
		}
		const problem = findProblem(keypoint);
		if (problem !== undefined) return `keypoint ${place}: ${problem}`;
		previous = time;
	}
	return undefined;
}
