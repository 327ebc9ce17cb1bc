//!native
//!optimize 2
import type { Route } from "../protocol/Route";
import { BLOB_STATES, FIRST_LONG_CODE, ID_BYTES } from "./format";
import { writeVarint } from "./varint";

function writeSize(target: buffer, offset: number, { payload }: Route, length: number, blobCount: number): number {
	const extra = length - payload.minBytes;
	if (!payload.hasBlobs) return writeVarint(target, offset, extra);
	const inline = math.min(blobCount, BLOB_STATES - 1);
	offset = writeVarint(target, offset, extra * BLOB_STATES + inline);
	return inline < BLOB_STATES - 1 ? offset : writeVarint(target, offset, blobCount - inline);
}

/** Writes what goes ahead of a payload of `length` bytes, and gives the offset after it. */
export function writeHeader(
	target: buffer,
	offset: number,
	route: Route,
	length: number,
	blobCount: number,
	id: number | undefined,
): number {
	const code = route.code;
	if (code < FIRST_LONG_CODE) {
		buffer.writeu8(target, offset, code);
		offset += 1;
	} else {
		buffer.writeu8(target, offset, FIRST_LONG_CODE + (code - FIRST_LONG_CODE).idiv(256));
		buffer.writeu8(target, offset + 1, (code - FIRST_LONG_CODE) % 256);
		offset += 2;
	}
	if (route.isSized) offset = writeSize(target, offset, route, length, blobCount);
	if (!route.hasId) return offset;
	buffer.writeu16(target, offset, id!);
	return offset + ID_BYTES;
}
