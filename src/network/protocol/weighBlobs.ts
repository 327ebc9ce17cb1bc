//!optimize 2

/** The least that a value counts for: about what an Instance costs the engine. */
export const BLOB_BYTES = 6;

/** Roblox does not document its encoding. These are what developers have measured, with the byte that tells the type. */
const ENGINE_BYTES: { readonly [kind: string]: number | undefined } = {
	boolean: 2,
	Instance: 6,
	EnumItem: 5,
	BrickColor: 5,
	number: 9,
	Vector2: 9,
	Vector3: 13,
	vector: 13,
	Color3: 13,
	UDim: 9,
	UDim2: 17,
	NumberRange: 9,
	CFrame: 20,
};
const OTHER_BYTES = 32;
const KEYPOINT_BYTES = 16;

/** Bytes of memory beyond a string's or a buffer's own: for an entry of a table, and for an object. */
const ENTRY_FOOTPRINT = 40;
const OBJECT_FOOTPRINT = 56;

/** The type's byte, and a length at seven bits a byte. */
function headerBytes(length: number): number {
	return length < 128 ? 2 : length < 16384 ? 3 : 5;
}

/**
 * What a list of blobs costs, in bytes. Its weight is what the engine carries, where a table held twice counts twice,
 * but at least `BLOB_BYTES` a value besides the text. Its footprint is what it takes in memory. It stops counting
 * once the weight is past `enough`.
 */
export function weighBlobs(blobs: object, enough = math.huge): LuaTuple<[weight: number, footprint: number]> {
	let [values, objects, text, framing] = [0, 0, 0, 0];
	let pending: object[] | undefined;
	for (let held: object | undefined = blobs; held !== undefined; held = pending?.pop()) {
		const before = values;
		for (const [key, value] of pairs(held as Map<defined, defined>)) {
			values += 1;
			if (typeIs(key, "string")) {
				objects += 1;
				text += key.size();
				framing += headerBytes(key.size());
			}
			const kind = typeOf(value);
			if (kind !== "number" && kind !== "boolean") objects += 1;
			const known = ENGINE_BYTES[kind];
			if (known !== undefined) {
				framing += known;
			} else if (kind === "string" || kind === "buffer") {
				const length = kind === "string" ? (value as string).size() : buffer.len(value as buffer);
				text += length;
				framing += headerBytes(length);
			} else if (kind === "table") {
				(pending ??= []).push(value);
			} else if (kind === "NumberSequence" || kind === "ColorSequence") {
				framing += BLOB_BYTES + (value as NumberSequence).Keypoints.size() * KEYPOINT_BYTES;
			} else {
				framing += OTHER_BYTES;
			}
			if (text + values * BLOB_BYTES > enough) break;
		}
		if (held !== blobs) framing += headerBytes(values - before);
		if (text + values * BLOB_BYTES > enough) break;
	}
	const weight = text + math.max(framing, values * BLOB_BYTES);
	return $tuple(weight, text + framing + values * ENTRY_FOOTPRINT + objects * OBJECT_FOOTPRINT);
}
