import type { Kind } from "../Node";

export const booleanKind: Kind = {
	keys: [],
	read: () => ({
		kind: "boolean",
		visit: (value, walk) => {
			if (!typeIs(value, "boolean")) walk.expected("true or false", value);
			return value;
		},
	}),
};
