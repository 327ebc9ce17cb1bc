import path from "node:path";

const TEXT = String.raw`"(?:[^"\\]|\\.)*"`;

/** A list of texts, a text, or a key before its value. Texts are matched so that nothing inside one is. */
const LUAU_PART = new RegExp(String.raw`\{ (${TEXT}(?:, ${TEXT})*) \}|${TEXT}|\b(\w+) = `, "g");

function writeKey(key: string, extension: string): string {
	if (extension === ".toml") return `${key} = `;
	return /^\.(ya?ml|[cm]?[jt]sx?)$/.test(extension) ? `${key}: ` : `"${key}": `;
}

/** The library gives its advice in Luau. This rewrites it as `file` would have it. */
export function inSyntax(message: string, file: string): string {
	const extension = path.extname(file).toLowerCase();
	if (extension === ".luau" || extension === ".lua") return message;
	return message.replace(LUAU_PART, (whole, items?: string, key?: string) => {
		if (items !== undefined) return `[${items}]`;
		return key === undefined ? whole : writeKey(key, extension);
	});
}
