import type { Kind } from "../Node";

export const unknownKind: Kind = {
	keys: [],
	read: () => ({ kind: "unknown", acceptsNil: true, visit: (value) => value }),
};
