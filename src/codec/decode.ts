//!native
//!optimize 2
import type { Node } from "../schema/Node";
import type { Issue } from "../schema/Walk";
import type { Coder, Reader } from "./Coder";
import { createExplainRead, ExplainRead } from "./explainRead";

/** Decodes exactly bytes [start, finish) and blobs [blobStart, blobFinish) (0-based; a blob may be nil). */
type Reading<Result> = (
	source: buffer,
	start: number,
	finish: number,
	blobs: ReadonlyArray<unknown> | undefined,
	blobStart: number,
	blobFinish: number,
	mostWork: number,
) => Result;

export type Decode = Reading<LuaTuple<[ok: boolean, value: unknown, work: number]>>;
export type Explain = Reading<Issue>;

/** The `read` of a payload. `name` starts the path of a wrong value. */
export function createDecode(node: Node, coder: Coder, name: string): { read: Decode; explain: Explain } {
	const { read } = coder;
	const hasBlobs = coder.hasBlobs === true;
	let explain: ExplainRead | undefined;
	// Taken for the length of a read, since a user's callback can start another.
	let idle: Reader | undefined;

	const leftOver = (count: number, unit: string): Issue[] => {
		const amount = count === 1 ? `1 ${unit} is` : `${count} ${unit}s are`;
		return [{ path: name, message: `${amount} left over after the value.`, value: undefined }];
	};

	const decode: Reading<LuaTuple<[boolean, unknown]>> = (source, start, finish, blobs, blobStart, blobFinish) => {
		const reader = idle ?? { flags: 1, blobs: undefined, blobAt: 0, blobFinish: 0, depth: 0 };
		idle = undefined;
		if (hasBlobs) {
			reader.blobs = blobs;
			reader.blobAt = blobStart;
			reader.blobFinish = blobFinish;
		}
		const [ok, value, after] = pcall(read, source, start, finish, reader) as LuaTuple<[boolean, unknown, number]>;
		if (!ok) {
			explain ??= createExplainRead(node);
			const fresh = { flags: 1, blobs, blobAt: blobStart, blobFinish, depth: 0 };
			return $tuple(false as const, [explain(source, start, finish, fresh, name)]);
		}
		if (hasBlobs) {
			reader.blobs = undefined;
			blobStart = reader.blobAt;
		}
		const { flags } = reader;
		reader.flags = 1;
		idle = reader;
		if (after !== finish) return $tuple(false as const, leftOver(finish - after, "byte"));
		if (blobStart < blobFinish) return $tuple(false as const, leftOver(blobFinish - blobStart, "blob"));
		// Only the leading 1 may remain, which makes a power of two.
		if (flags !== 1 && bit32.btest(flags, flags - 1)) {
			return $tuple(false as const, [{ path: name, message: "an unused flag is set.", value: undefined }]);
		}
		return $tuple(true as const, value);
	};
	return {
		read: (source, start, finish, blobs, blobStart, blobFinish, mostWork) => {
			const [ok, value] = decode(source, start, finish, blobs, blobStart, blobFinish, mostWork);
			return $tuple(ok, value, finish - start);
		},
		explain: (source, start, finish, blobs, blobStart, blobFinish, mostWork) =>
			(decode(source, start, finish, blobs, blobStart, blobFinish, mostWork)[1] as Issue[])[0],
	};
}
