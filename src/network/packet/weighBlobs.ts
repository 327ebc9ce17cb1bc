//!optimize 2
import { BLOB_BYTES } from "./format";

/**
 * What a list of blobs counts for against a limit in bytes: 6 for each value, those inside tables included, plus the
 * length of each string and buffer. It stops counting once past `enough`.
 */
export function weighBlobs(blobs: object, enough = math.huge): number {
	const [first] = next(blobs);
	if (first === undefined) return 0;
	let weight = 0;
	const pending = [blobs];
	const seen = new Set<object>();
	function add(value: unknown): void {
		if (typeIs(value, "string")) {
			weight += value.size();
		} else if (typeIs(value, "buffer")) {
			weight += buffer.len(value);
		} else if (typeIs(value, "table") && !seen.has(value)) {
			seen.add(value);
			pending.push(value);
		}
	}
	while (!pending.isEmpty()) {
		for (const [key, value] of pairs(pending.pop() as Map<defined, unknown>)) {
			weight += BLOB_BYTES;
			add(key);
			add(value);
			if (weight > enough) return weight;
		}
	}
	return weight;
}
