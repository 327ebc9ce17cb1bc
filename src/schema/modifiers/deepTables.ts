import { spend } from "../meter";

type Table = Map<defined, unknown>;

/** The work of copying a table, and each of its entries. */
const TABLE_WORK = 50;
const ENTRY_WORK = 4;

function pay(entries: object): void {
	spend(TABLE_WORK + (entries as Table).size() * ENTRY_WORK);
}

function clone(original: object): Table {
	pay(original);
	return table.clone(original as Table);
}

// Both walks keep their own list of what is left, so that neither a cycle nor any depth can overflow the stack.
// Keys are left as they are: a copy of a key would be another key.

/**
 * A copy of `root` and of each table in it. A copy is frozen if its original is, or if `freeze` is true.
 * Throws on a table with a locked metatable.
 */
export function copyDeep(root: unknown, freeze: boolean): unknown {
	if (typeIs(root, "buffer")) {
		spend(TABLE_WORK + buffer.len(root) / 4);
		return buffer.fromstring(buffer.tostring(root));
	}
	if (!typeIs(root, "table")) return root;
	const copies = new Map<object, Table>([[root, clone(root)]]);
	const waiting: object[] = [root];
	while (!waiting.isEmpty()) {
		const original = waiting.pop()!;
		const copy = copies.get(original)!;
		for (const [key, value] of pairs(original as Table)) {
			if (!typeIs(value, "table")) continue;
			if (!copies.has(value)) {
				copies.set(value, clone(value));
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
		pay(current);
		for (const [, value] of pairs(current as Table)) {
			if (!typeIs(value, "table") || seen.has(value)) continue;
			seen.add(value);
			waiting.push(value);
		}
	}
	return true;
}
