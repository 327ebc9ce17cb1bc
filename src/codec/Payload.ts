import type { Node } from "../schema/Node";
import { readSchema } from "../schema/readSchema";
import { compile } from "./compile";
import { createDecode, Decode } from "./decode";
import { createEncode, Encode } from "./encode";
import { FlatDecode, flatDecode } from "./flat/flatDecode";
import { flatEncode } from "./flat/flatEncode";
import { planFlatRecord } from "./flat/plan";

/** A schema compiled for callers that manage their own buffers. */
export interface Payload {
	/** Bounds of the encoded size; equal when it is fixed. */
	readonly minBytes: number;
	readonly maxBytes: number;
	/** Whether it can ever append to `blobs`. */
	readonly hasBlobs: boolean;
	/** Canonical text of everything that decides the bytes, for fingerprints. */
	readonly signature: string;
	/** Appends to `blobs`. Throws `[Keywire] <name>.<path>: <problem>`, and then leaves `blobs` as it found it. */
	readonly write: Encode;
	/** Never throws. */
	readonly read: Decode;
	/** For a flat record with no blobs beside it: a quicker `read`, to try first. */
	readonly readFlat?: FlatDecode;
}

/**
 * @param configPath Locates mistakes in the schema, as in `messages.Chat.data`.
 * @param name Starts the path of a wrong value, as in `Chat`.
 */
export function compilePayload(schema: unknown, configPath: string, name: string): Payload {
	return payloadOf(readSchema(schema, configPath), name);
}

/** As `compilePayload`, for a schema that has been read already. */
export function payloadOf(node: Node, name: string): Payload {
	const coder = compile(node);
	const plan = planFlatRecord(node);
	const [write, read] = [createEncode(node, coder, name), createDecode(node, coder, name)];
	const readFlat = plan && flatDecode(plan);
	return {
		minBytes: math.ceil(coder.minBits / 8),
		maxBytes: math.ceil(coder.maxBits / 8),
		hasBlobs: coder.hasBlobs === true,
		signature: coder.signature,
		write: plan === undefined ? write : flatEncode(plan, write),
		read,
		readFlat,
	};
}
