const QUOTED = String.raw`(?<quote>["'\x60])(?:\\.|(?!\k<quote>)[^\\])*\k<quote>`;
const LONG_STRING = String.raw`\[(?<level>=*)\[.*?\]\k<level>\]`;
const COMMENT = String.raw`[ \t]*--(?:\[(?<depth>=*)\[.*?\]\k<depth>\]|[^\n]*)`;

// Strings are matched too, so that two dashes inside one are passed over.
const TOKEN = new RegExp(`${QUOTED}|${LONG_STRING}|${COMMENT}`, "gs");

/** Removes the comments of Luau source, but for directives such as `--!native`. Each line keeps its number. */
export function stripComments(source: string): string {
	return source.replace(TOKEN, (token: string) => {
		if (!/^\s*--(?!!)/.test(token)) return token;
		const lineBreaks = token.replace(/[^\n]/g, "");
		// A comment in the middle of a line may be all that parts two words.
		return lineBreaks === "" && token.endsWith("]") ? " " : lineBreaks;
	});
}
