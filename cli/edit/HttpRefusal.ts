/** What the user may be asked before a save. */
export type Question = "changed" | "luau" | "comments";

/** A request that is not carried out, with its HTTP status and, for a 409, the question to put to the user. */
export class HttpRefusal extends Error {
	constructor(
		readonly status: number,
		message: string,
		readonly ask?: Question,
	) {
		super(message);
	}
}
