import type { Question } from "./api";
import { Dialog } from "./parts/Dialog";

const TITLES: Record<Question["ask"], string> = {
	changed: "The file has changed on disk",
	luau: "Overwrite this Luau source?",
	comments: "Saving would remove comments",
};

export function SaveQuestion({
	question,
	answer,
}: {
	readonly question: Question;
	readonly answer: (yes: boolean) => void;
}) {
	const footer = (
		<>
			<span class="spacer" />
			<button type="button" autofocus onClick={() => answer(false)}>
				Leave the file as it is
			</button>
			<button type="button" class="danger" onClick={() => answer(true)}>
				Overwrite
			</button>
		</>
	);
	return (
		<Dialog title={TITLES[question.ask]} onClose={() => answer(false)} footer={footer}>
			<p class="question">{question.message}</p>
		</Dialog>
	);
}
