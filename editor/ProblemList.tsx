import type { Problem, Spot } from "./model/listProblems";

interface Props {
	readonly problems: readonly Problem[];
	readonly onJump: (spot: Spot) => void;
}

/** What is wrong anywhere in the file. It stays in view, and a long list scrolls. */
export function ProblemList({ problems, onJump }: Props) {
	if (problems.length === 0) return null;
	return (
		<details class="problems" open>
			<summary>{problems.length === 1 ? "1 problem" : `${problems.length} problems`}</summary>
			<ul class="remarks" aria-label="Problems">
				{problems.map(({ level, text, spot }) => (
					<li class={level}>
						{spot ? (
							<button type="button" onClick={() => onJump(spot)}>
								<b>{`${spot.context} › ${spot.action}`}</b> {text}
							</button>
						) : (
							text
						)}
					</li>
				))}
			</ul>
		</details>
	);
}
