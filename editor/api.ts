import type { JsonObject } from "./model/config";

export interface OpenFile {
	readonly name: string;
	readonly format: "json" | "luau" | "typescript" | "toml" | "yaml";
	readonly config: JsonObject;
	/** Tells the server which state of the file an edit began from. */
	readonly version: string;
	readonly isMissing: boolean;
	/** What saving would lose. */
	readonly notes: readonly string[];
}

/** A save that needs the user's word first. */
export interface Question {
	readonly ask: "changed" | "luau" | "comments";
	readonly message: string;
}

const token = new URLSearchParams(location.search).get("token") ?? "";

async function request<T>(path: string, body?: object): Promise<T> {
	const response = await fetch(path, {
		method: body ? "POST" : "GET",
		headers: { "x-keywire-token": token, "content-type": "application/json" },
		body: body && JSON.stringify(body),
	}).catch(() => {
		throw new Error("`keywire edit` is no longer running. Your changes are still here: copy them from Code.");
	});
	const answer = (await response.json()) as T & { message?: string };
	if (!response.ok && response.status !== 409) throw new Error(answer.message);
	return answer;
}

export const loadFile = () => request<OpenFile>("/api/file");

export const saveFile = (config: JsonObject, version: string, confirmed: readonly string[]) =>
	request<{ version: string } | Question>("/api/save", { config, version, confirmed });
