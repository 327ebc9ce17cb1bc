/** Throws `[Keywire] <path>: <problem>`. The stack trace has the caller, so the text carries no line of Keywire's. */
export function fail(path: string, problem: string): never {
	error(locate(path, problem), 0);
}

/** The one shape of every error and warning. An empty path is left out. */
export function locate(path: string, problem: string): string {
	return path === "" ? `[Keywire] ${problem}` : `[Keywire] ${path}: ${problem}`;
}
