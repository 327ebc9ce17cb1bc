import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { Options, readEach } from "../../common/readConfig";
import { closestMember } from "../closestMember";
import type { Kind, Node, Scope } from "../Node";
import type { Schema } from "../Schema";
import type { Walk } from "../Walk";

export interface ChoiceOptions<Name extends string> {
	/** The members, in the order that they are tried. */
	readonly of: ReadonlyArray<Schema<Name>>;
}

export interface ChoiceNode extends Node {
	readonly members: ReadonlyArray<Node>;
	/** Whether a value may fit only one member. */
	readonly exclusive: boolean;
	/** `visit`, without any modifier's additions. */
	readonly judge: Node["visit"];
}

/** Reads `of`, a list of at least one schema. */
export function readMembers(options: Options, path: string, scope: Scope): Node[] {
	const listPath = childPath(path, "of");
	const members = readEach(options.of, listPath, (schema, at) => scope.readChild(schema, at, scope));
	if (members.isEmpty()) fail(listPath, "needs at least one schema.");
	return members;
}

/** `anyOf` and `oneOf`. */
export const choiceKind: Kind = {
	keys: ["of"],
	read: (options, path, scope): ChoiceNode => {
		const members = readMembers(options, path, scope);
		const exclusive = options.type === "oneOf";

		const tryMembers = (value: unknown, walk: Walk): unknown => {
			let picked: number | undefined;
			let result = value;
			for (const index of $range(0, members.size() - 1)) {
				const [reach, parsed] = walk.attempt(members[index], value);
				if (reach === undefined) {
					if (picked !== undefined) {
						walk.report(`fits choices ${picked + 1} and ${index + 1}, and must fit exactly one.`, value);
						return value;
					}
					picked = index;
					result = parsed;
					if (!exclusive) break;
				}
			}
			if (picked === undefined) {
				const before = walk.issues.size();
				if (!walk.inTrial) closestMember(members, value, walk)?.visit(value, walk);
				if (walk.issues.size() > before) return result;
				walk.report(walk.inTrial ? "" : `${describe(value)} fits none of the choices.`, value);
			} else if (walk.picks !== undefined && typeIs(value, "table")) {
				const picks = walk.picks.get(members) ?? new Map<object, number>();
				picks.set(value, picked);
				walk.picks.set(members, picks);
			}
			return result;
		};

		const judge: Node["visit"] = (value, walk) => walk.choose(tryMembers, value);
		const takingNil = members.filter((member) => member.acceptsNil === true).size();
		const acceptsNil = exclusive ? takingNil === 1 : takingNil > 0;
		return { kind: "choice", acceptsNil, members, exclusive, judge, visit: judge };
	},
};
