import type { Payload } from "../../codec/Payload";
import { emptyPayload } from "./emptyPayload";

/** `size` bytes that their sender and receiver lay out themselves. `signature` goes into the fingerprint. */
export function rawPayload(size: number, signature: string): Payload {
	return { ...emptyPayload(""), minBytes: size, maxBytes: size, signature };
}
