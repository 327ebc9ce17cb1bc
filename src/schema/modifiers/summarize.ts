import type { Issue } from "../Walk";

/** An issue with a value that the schema made itself, as one message. `origin` says which value. */
export function summarize(origin: string, { path, message }: Issue): string {
	return path === "" ? `${origin}: ${message}` : `${origin}, at ${path}: ${message}`;
}
