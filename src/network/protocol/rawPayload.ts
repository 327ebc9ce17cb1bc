import type { Payload } from "../../codec/Payload";
import { emptyPayload } from "./emptyPayload";
import { copyBytes } from "./Frame";

/** `size` bytes that their sender lays out itself, and that read as a buffer. `signature` goes into the fingerprint. */
export function rawPayload(size: number, signature: string): Payload {
	const read: Payload["read"] = (source, start, finish) => $tuple(true, copyBytes(source, start, finish), size);
	const payload = { ...emptyPayload(""), minBytes: size, maxBytes: size, signature, read };
	payload.quick = undefined;
	return payload;
}
