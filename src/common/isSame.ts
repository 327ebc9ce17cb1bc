//!native
//!optimize 2

type Table = Map<unknown, unknown>;

/** As `==`, except that NaN is itself. */
export function isIdentical(a: unknown, b: unknown): boolean {
	return a === b || (a !== a && b !== b);
}

/** Whether two values hold the same, at any depth. */
export function isSame(a: unknown, b: unknown): boolean {
	if (isIdentical(a, b)) return true;
	if (typeIs(a, "buffer")) return typeIs(b, "buffer") && buffer.tostring(a) === buffer.tostring(b);
	if (!typeIs(a, "table") || !typeIs(b, "table")) return false;
	for (const [key, item] of a as Table) if (!isSame(item, (b as Table).get(key))) return false;
	return (a as Table).size() === (b as Table).size();
}
