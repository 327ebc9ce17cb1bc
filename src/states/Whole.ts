//!native
//!optimize 2
import type { Coder } from "../codec/Coder";
import { compile } from "../codec/compile";
import { Payload, payloadOf } from "../codec/Payload";
import { fail } from "../common/fail";
import { copyBlobs } from "../network/protocol/copyBlobs";
import type { StagedNode } from "../schema/modifiers/Staged";
import type { Node } from "../schema/Node";
import { decode, encode, ReadChange, WriteChange } from "./runCoder";

/** One node's values in one piece. */
export interface Whole {
	/** It leaves out the schema's stages. They have run on the server, and a `transform` must not run twice. */
	readonly coder: Coder;
	/** Each starts a flag byte of its own, so that a patch can take back what it wrote. */
	readonly write: WriteChange;
	readonly read: ReadChange;
	/** A checked copy of a value, as a client would get it. Throws on a wrong one, with no path. */
	readonly copy: (given: unknown) => unknown;
}

/** A copy that has been through every stage of its schema. Throws on a wrong value, with its path. */
export function throughPayload(payload: Payload, name: string, given: unknown): unknown {
	const blobs = new Array<defined>();
	const [scratch, length] = payload.write(given, blobs, true);
	// A stage that runs as it is read may write to the same scratch.
	const bytes = buffer.fromstring(buffer.readstring(scratch, 0, length));
	ownBlobs(blobs, name);
	const [ok, value] = payload.read(bytes, 0, length, blobs, 0, blobs.size(), math.huge);
	if (ok) return value;
	const { path, message } = payload.explain(bytes, 0, length, blobs, 0, blobs.size(), math.huge);
	fail(path, message);
}

/** What the engine would alter on the way is refused, or the clients would have another value than the server. */
function ownBlobs(blobs: defined[], name: string): void {
	const [, doubt] = copyBlobs(blobs, name);
	if (doubt !== undefined) fail(name, doubt);
}

export function wholeOf(root: Node): Whole {
	const coders = new Map<Node, Coder>();
	let staged: Payload | undefined;
	const coder = compile(root, false, (own, node) => {
		if (node.kind === "staged") staged ??= payloadOf(root, "", false);
		const plain = node.kind === "staged" ? coders.get((node as StagedNode).inner)! : own;
		coders.set(node, plain);
		return plain;
	});
	const write: WriteChange = (value, _, target, at, writer) => {
		writer.flagMask = 256;
		return coder.write(value, target, at, writer);
	};
	const read: ReadChange = (_, source, at, finish, reader) => {
		reader.flags = 1;
		return coder.read(source, at, finish, reader);
	};
	const copy = (given: unknown) => {
		const blobs = new Array<defined>();
		const [bytes, length] = encode(write, staged ? throughPayload(staged, "", given) : given, undefined, blobs);
		if (!blobs.isEmpty()) ownBlobs(blobs, "");
		return decode(read, undefined, bytes, length!, blobs, blobs.size());
	};
	return { coder, write, read, copy };
}
