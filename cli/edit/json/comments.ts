import { visit } from "jsonc-parser";

/** The comments of a JSON text or of any fragment of one, in order. */
export function commentsIn(text: string): string[] {
	const comments: string[] = [];
	visit(text, { onComment: (offset, length) => void comments.push(text.slice(offset, offset + length)) });
	return comments;
}

/** The comments of `before` that `after` lacks. One that stood twice must still stand twice. */
export function lostComments(before: string, after: string): string[] {
	const kept = new Map<string, number>();
	for (const comment of commentsIn(after)) kept.set(comment, (kept.get(comment) ?? 0) + 1);
	return commentsIn(before).filter((comment) => {
		const left = kept.get(comment) ?? 0;
		kept.set(comment, left - 1);
		return left <= 0;
	});
}
