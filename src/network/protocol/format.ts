/*
 * packet  = control frame...          with a list of blobs beside it, in the order of the frames
 * control = see control.ts; most packets have none
 * frame   = code [size] [id | stamp] payload
 * code    = 1..239, or 240..255 and a second byte
 * size    = varint(extra)                              when the payload's length varies
 *         | varint(extra * 4 + min(blobs, 3))          when it can hold blobs; varint(blobs - 3) follows from 3 on
 * id      = two bytes, on requests and their replies
 * stamp   = three bytes, on a "latest" message: a count that rises with each of its name
 * extra   = the payload's length less the least it can be
 *
 * A frame says where it ends without its payload being read, so one bad value never costs the frames after it.
 */

/** Hashed into the fingerprint. Raise it whenever the layout above changes. */
export const FORMAT_VERSION = 2;

/** An enum, so that the numbers stand in the Luau of the hot paths. */
export const enum Layout {
	/** Codes from here on take two bytes. Code 0 is no frame: it opens a control item. */
	FirstLongCode = 240,
	LastCode = FirstLongCode + (256 - FirstLongCode) * 256 - 1,
	/** The values that the blob count can take inside `size`. The last means that more follow. */
	BlobStates = 4,
	/** A varint under this takes one byte. */
	ShortVarint = 128,
	LongestVarint = 5,
	IdBytes = 2,
	CallIds = 65536,
	StampBytes = 3,
	Stamps = 16777216,
	LongestHeader = 2 + 2 * LongestVarint + StampBytes,
}

/** What a packet in a queue takes in memory beyond its contents, in bytes. */
export const PACKET_FOOTPRINT = 512;
