/** For `xpcall` around a user's function. */
export function withTraceback(problem: unknown): string {
	return debug.traceback(tostring(problem), 2);
}
