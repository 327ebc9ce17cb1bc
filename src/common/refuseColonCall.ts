import { fail } from "./fail";

/** Throws when a module function was called with a colon, which makes the module its first argument. */
export function refuseColonCall(name: string, first: unknown): void {
	if (typeIs(first, "table") && typeIs(rawget(first, name), "function")) {
		fail(name, `call it with a dot, as Keywire.${name}(...).`);
	}
}
