type Table = Map<defined, unknown>;

// Both walks keep their own list of what is left, so that neither a cycle nor any depth can overflow the stack.
// Keys are left as they are: a copy of a key would be another key.

/**
 * A copy of `root` and of each table in it. A copy is frozen if its original is, or if `freeze` is true.
 * Throws on a table with a locked metatable.
 */
export function copyDeep(root: unknown, freeze: boolean): unknown {
	if (typeIs(root, "buffer")) return buffer.fromstring(buffer.tostring(root));
	if (!typeIs(root, "table")) return root;
	const copies = new Map<object, Table>([[root, table.clone(root as Table)]]);
	const waiting: object[] = [root];
	while (!waiting.isEmpty()) {
		const original = waiting.pop()!;
		const copy = copies.get(original)!;
		for (const [key, value] of pairs(original as Table)) {
			if (!typeIs(value, "table")) continue;
			if (!copies.has(value)) {
				copies.set(value, table.clone(value as Table));
				waiting.push(value);
			}
			copy.set(key, copies.get(value));
		}
		if (freeze || table.isfrozen(original)) table.freeze(copy);
	}
	return copies.get(root);
}

/** Whether `root`, if it is a table, and each table in it are frozen. */
export function isDeepFrozen(root: unknown): boolean {
	if (!typeIs(root, "table")) return true;
	const seen = new Set<object>([root]);
	const waiting: object[] = [root];
	while (!waiting.isEmpty()) {
		const current = waiting.pop()!;
		if (!table.isfrozen(current)) return false;
		for (const [, value] of pairs(current as Table)) {
			if (!typeIs(value, "table") || seen.has(value)) continue;
			seen.add(value);
			waiting.push(value);
		}
	}
	return true;
}
