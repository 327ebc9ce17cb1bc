//!native
//!optimize 2
import type { Quick } from "../../codec/quick/Quick";
import { writeVarint } from "../../codec/wire/varint";
import { Layout } from "./format";

/** The end of a batch. Generated code knows these names. */
export interface Tail {
	bytes: buffer;
	used: number;
	/** How far it can be written, without growing it or passing a limit. */
	room: number;
}

/** Writes a whole frame straight into a batch, and says whether it could. */
export type Put = (tail: Tail, data: unknown) => boolean | undefined;

/** For a route with a one-byte code and no id. `room` is what a frame needs, and `minBytes` is given if it states its size. */
export function putOf(code: number, write: Quick["write"], room: number, minBytes: number | undefined): Put {
	const headerBytes = minBytes === undefined ? 1 : 2;
	return (tail, data) => {
		const { used, bytes } = tail;
		if (used + room > tail.room) return false;
		const start = used + headerBytes;
		let finish = write(data, bytes, start);
		if (finish === undefined) return false;
		if (minBytes !== undefined) {
			const extra = finish - start - minBytes;
			if (extra < Layout.ShortVarint) {
				buffer.writeu8(bytes, used + 1, extra);
			} else {
				// No quick value is so long that its size takes a third byte.
				buffer.copy(bytes, start + 1, bytes, start, finish - start);
				writeVarint(extra, bytes, used + 1);
				finish += 1;
			}
		}
		buffer.writeu8(bytes, used, code);
		tail.used = finish;
		return true;
	};
}
