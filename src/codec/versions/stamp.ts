// A stored format: users' saves hold these bytes, and so the text of every signature is fixed too.

/** What version 1 of the stamp starts with. It is long enough to tell a stamp that is not listed from plain bytes. */
const MARK = 0xe74bb1;
export const STAMP_BYTES = 8;
export const MOST_VERSIONS = 255;

/** FNV-1a, 32 bits. The prime is 2^24 + 403, taken in two parts so that the product stays exact. */
function hashOf(text: string): number {
	let hash = 0x811c9dc5;
	for (const at of $range(1, text.size())) {
		hash = bit32.bxor(hash, text.byte(at)[0]);
		hash = (bit32.lshift(hash, 24) + hash * 403) % 2 ** 32;
	}
	return hash;
}

/** The mark, the version's number, and a hash of that number and its schema's signature. */
export function stampOf(version: number, signature: string): string {
	return string.pack("<I3BI4", MARK, version, hashOf(string.char(version) + signature));
}

/** The version that `bytes` say they hold, unless they have no stamp. */
export function claimedVersion(bytes: buffer): number | undefined {
	return buffer.len(bytes) >= STAMP_BYTES && buffer.readu32(bytes, 0) % 2 ** 24 === MARK
		? buffer.readu8(bytes, 3)
		: undefined;
}
