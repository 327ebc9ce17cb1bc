/** A table's string keys in byte order, so that nothing depends on the order a table happens to iterate in. */
export function sortedKeys(source: object): string[] {
	const keys = new Array<string>();
	for (const [key] of source as Map<unknown, unknown>) {
		if (typeIs(key, "string")) keys.push(key);
	}
	table.sort(keys);
	return keys;
}
