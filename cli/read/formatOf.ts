import path from "node:path";

export type Format = "json" | "luau" | "typescript" | "toml" | "yaml";

const FORMATS: Record<string, Format> = {
	".luau": "luau",
	".lua": "luau",
	".ts": "typescript",
	".tsx": "typescript",
	".toml": "toml",
	".yaml": "yaml",
	".yml": "yaml",
};

/** A file's syntax, by its name. Any other name is JSON. */
export function formatOf(file: string): Format {
	return FORMATS[path.extname(file).toLowerCase()] ?? "json";
}
