const PACKED = /^\t+local varargs = \{ \.\.\. \}\r?\n/gm;
const SPREAD = /\bunpack\(varargs\)/g;

/**
 * Compiles a rest parameter that is named `varargs`, and only spread again, to a bare `...`. roblox-ts would put it in a
 * table, which costs an allocation and loses what follows a nil.
 */
export function forwardVarargs(source: string, file: string): string {
	const rewritten = source.replace(PACKED, "").replace(SPREAD, "...");
	if (/\bvarargs\b/.test(rewritten.replace(/--\[\[.*?\]\]|--.*?$/gms, ""))) {
		throw new Error(`${file} uses "varargs" other than by spreading it as the last argument of a call.`);
	}
	return rewritten;
}
