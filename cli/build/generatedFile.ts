import fs from "node:fs";
import { hasHeader } from "../generate/types/header";

/** A file's text with LF and no byte-order mark, as Git or an editor may have changed those. */
export function readGenerated(file: string): string | undefined {
	if (!fs.existsSync(file) || !fs.statSync(file).isFile()) return undefined;
	const bytes = fs.readFileSync(file);
	// Windows PowerShell's `>` writes UTF-16.
	const encoding = bytes.toString("hex", 0, 2) === "fffe" ? "utf-16le" : "utf-8";
	return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
}

/** Whether replacing a file would lose something that a person wrote. */
export function isHandwritten(file: string): boolean {
	const text = readGenerated(file) ?? "";
	return text.trim() !== "" && !hasHeader(text);
}
