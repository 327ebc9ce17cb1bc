//!native
//!optimize 2
import { writeVarint } from "../../codec/wire/varint";
import { Layout } from "./format";
import type { Frame } from "./Frame";
import type { Route } from "./Route";

/** Writes what goes ahead of a frame's payload, and gives the position after it. `id` may be a stamp. */
export function writeHeader(target: buffer, at: number, route: Route, frame: Frame, id: number | undefined): number {
	const { code, payload } = route;
	if (code < Layout.FirstLongCode) {
		buffer.writeu8(target, at, code);
		at += 1;
	} else {
		buffer.writeu8(target, at, Layout.FirstLongCode + (code - Layout.FirstLongCode).idiv(256));
		buffer.writeu8(target, at + 1, (code - Layout.FirstLongCode) % 256);
		at += 2;
	}
	if (payload.hasBlobs) {
		const blobCount = frame.blobs.size();
		const inline = math.min(blobCount, Layout.BlobStates - 1);
		at = writeVarint((frame.length - payload.minBytes) * Layout.BlobStates + inline, target, at);
		if (inline === Layout.BlobStates - 1) at = writeVarint(blobCount - inline, target, at);
	} else if (route.isSized) {
		at = writeVarint(frame.length - payload.minBytes, target, at);
	}
	if (id === undefined || !(route.hasId || route.isLatest)) return at;
	buffer.writeu16(target, at, id);
	if (route.hasId) return at + Layout.IdBytes;
	buffer.writeu8(target, at + 2, id.idiv(65536));
	return at + Layout.StampBytes;
}
