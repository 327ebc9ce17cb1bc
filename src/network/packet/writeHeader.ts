//!native
//!optimize 2
import { writeVarint } from "../../codec/wire/varint";
import type { Route } from "../protocol/Route";
import { BLOB_STATES, FIRST_LONG_CODE, ID_BYTES } from "./format";

function writeSize(target: buffer, offset: number, { payload }: Route, length: number, blobCount: number): number {
	const extra = length - payload.minBytes;
	if (!payload.hasBlobs) return writeVarint(extra, target, offset);
	const inline = math.min(blobCount, BLOB_STATES - 1);
	offset = writeVarint(extra * BLOB_STATES + inline, target, offset);
	return inline < BLOB_STATES - 1 ? offset : writeVarint(blobCount - inline, target, offset);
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
