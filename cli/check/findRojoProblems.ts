import path from "node:path";
import type { FileText } from "../read/readText";

/** What Rojo 7.6.1 makes of a UTF-8 byte-order mark, in each kind of file that it loads as a module. */
const AFTER_MARK: Record<string, string | null> = {
	".json": "Rojo refuses JSON that starts with a byte-order mark.",
	".luau": "Rojo keeps the byte-order mark, which Luau cannot parse.",
	".lua": "Rojo keeps the byte-order mark, which Luau cannot parse.",
	".yaml": "Rojo reads the byte-order mark as part of the first line.",
	".yml": "Rojo reads the byte-order mark as part of the first line.",
	".toml": null,
};

const TEXT_OR_COMMENT = /"(?:[^"\\]|\\.)*"|\/\*[^]*?\*\/|\/\/[^\r\n]*(?:\r\n?)?/g;

function findInJson(text: string): string[] {
	const problems = [];
	const parts = [...text.matchAll(TEXT_OR_COMMENT)];
	const escape = parts.find(([part]) => /^"(?:[^\\]|\\.)*?\\u[dD][89a-fA-F]/.test(part));
	if (escape) {
		const line = text.slice(0, escape.index).split(/\r\n?|\n/).length;
		problems.push(`Rojo refuses the escapes \\uD800 to \\uDFFF. On line ${line}, write the character itself.`);
	}
	if (parts.some(([part]) => part.endsWith("\r"))) {
		problems.push("Rojo does not end a comment at a lone CR. Save the file with LF or CRLF line ends.");
	}
	return problems;
}

/** What the command reads and Rojo does not, a sentence or two each. */
export function findRojoProblems(file: string, { text, encoding }: FileText): string[] {
	const extension = path.extname(file).toLowerCase();
	const afterMark = AFTER_MARK[extension];
	if (afterMark === undefined) return [];
	const problems = extension === ".json" ? findInJson(text) : [];
	const cause = encoding.startsWith("utf-16") ? "Rojo refuses UTF-16." : encoding === "utf-8-bom" && afterMark;
	return cause ? [`${cause} Save the file as UTF-8 without a byte-order mark.`, ...problems] : problems;
}
