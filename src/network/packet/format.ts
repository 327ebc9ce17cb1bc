/*
 * packet  = [greeting] frame...       with a list of blobs beside it, in the order of the frames
 * frame   = code [size] [id] payload
 * code    = 1..239, or 240..255 and a second byte
 * size    = varint(extra)                              when the payload's length varies
 *         | varint(extra * 4 + min(blobs, 3))          when it can hold blobs; varint(blobs - 3) follows from 3 on
 * id      = two bytes, on requests and their replies
 * extra   = the payload's length less the least it can be
 *
 * A frame says where it ends without its payload being read, so one bad value never costs the frames after it.
 */

/** Hashed into the fingerprint. Raise it whenever the layout above changes. */
export const FORMAT_VERSION = 1;

/** Codes from here on take two bytes. Code 0 is no frame: it opens the greeting. */
export const FIRST_LONG_CODE = 240;
export const LAST_CODE = FIRST_LONG_CODE + (256 - FIRST_LONG_CODE) * 256 - 1;

/** The values that the blob count can take inside `size`. The last means that more follow. */
export const BLOB_STATES = 4;

export const LONGEST_VARINT = 5;
export const ID_BYTES = 2;
export const CALL_IDS = 256 ** ID_BYTES;
export const LONGEST_HEADER = 2 + 2 * LONGEST_VARINT + ID_BYTES;

/** What one blob counts for against a limit in bytes: about what an Instance costs the engine. */
export const BLOB_BYTES = 6;

/** A greeting is this, then the fingerprint. */
export const GREETING_MARK = "\x00KW";
