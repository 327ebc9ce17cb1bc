//!optimize 2

/** The least that a value weighs: about what an Instance costs the engine. */
export const BLOB_BYTES = 6;

/** Roblox does not document its encoding. These are a type byte and the bare value, and never under `BLOB_BYTES`. */
const WEIGHTS: { readonly [kind: string]: number | undefined } = {
	boolean: BLOB_BYTES,
	Instance: BLOB_BYTES,
	EnumItem: BLOB_BYTES,
	BrickColor: BLOB_BYTES,
	number: 9,
	Vector2: 9,
	Vector3: 13,
	vector: 13,
	Color3: 13,
	UDim: 9,
	UDim2: 17,
	NumberRange: 9,
	CFrame: 49,
};
const OTHER_WEIGHT = 64;
const KEYPOINT_WEIGHT = 20;
const KEY_BYTES = 2;

/** Bytes of memory beyond the weight: for an entry of a table, and for a value that is an object of its own. */
const ENTRY_FOOTPRINT = 32;
const OBJECT_FOOTPRINT = 56;

/**
 * What a list of blobs costs: its weight in bytes as the engine carries it, where a table held twice counts twice, and
 * its footprint in memory. It stops counting once the weight is past `enough`.
 */
export function weighBlobs(blobs: object, enough = math.huge): LuaTuple<[weight: number, footprint: number]> {
	let weight = 0;
	let extra = 0;
	let pending: object[] | undefined;
	for (let held: object | undefined = blobs; held !== undefined; held = pending?.pop()) {
		for (const [key, value] of pairs(held as Map<defined, defined>)) {
			extra += ENTRY_FOOTPRINT;
			if (typeIs(key, "string")) {
				weight += KEY_BYTES + key.size();
				extra += OBJECT_FOOTPRINT;
			}
			const kind = typeOf(value);
			if (kind !== "number" && kind !== "boolean") extra += OBJECT_FOOTPRINT;
			const known = WEIGHTS[kind];
			if (known !== undefined) {
				weight += known;
			} else if (kind === "string") {
				weight += BLOB_BYTES + (value as string).size();
			} else if (kind === "table") {
				weight += BLOB_BYTES;
				(pending ??= []).push(value);
			} else if (kind === "buffer") {
				weight += BLOB_BYTES + buffer.len(value as buffer);
			} else if (kind === "NumberSequence" || kind === "ColorSequence") {
				weight += BLOB_BYTES + (value as NumberSequence).Keypoints.size() * KEYPOINT_WEIGHT;
			} else {
				weight += OTHER_WEIGHT;
			}
			if (weight > enough) return $tuple(weight, weight + extra);
		}
	}
	return $tuple(weight, weight + extra);
}
