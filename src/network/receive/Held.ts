//!optimize 2
import { copyArgs } from "../protocol/copyArgs";
import { copyBytes, Frame, NO_BLOBS } from "../protocol/Frame";
import type { Route } from "../protocol/Route";
import { weighBlobs } from "../protocol/weighBlobs";
import { Work } from "./Budget";
import type { Inbox } from "./Inbox";
import type { Packet } from "./Packet";

/** What the record below takes in memory, in bytes. */
const RECORD_FOOTPRINT = 768;

/** A message that passed its checks and cannot be delivered yet. It can always be decoded again from its frame. */
export interface Held {
	readonly inbox: Inbox;
	readonly conversation: number;
	readonly id: number;
	readonly blobCount: number;
	/** What decoding it took. */
	readonly work: number;
	/** Middleware can replace these two, and then the frame is no longer the source of the data. */
	frame: Frame;
	data: unknown;
	isUpdated?: boolean;
	hasData: boolean;
	/** Whether the game's own code has had the data, so that decoding again might not give the same. */
	isSeen: boolean;
}

/** Copies a frame out of its packet, which can then go. Its blobs end where the packet's reading stands. */
export function copyOut(
	{ bytes, blobs, blobAt }: Packet,
	start: number,
	finish: number,
	blobCount: number,
	enough: number,
): Frame {
	const own =
		blobs === undefined || blobCount === 0
			? NO_BLOBS
			: (blobs as ReadonlyArray<defined>).move(blobAt - blobCount, blobAt - 1, 0, []);
	const [weight, footprint] = weighBlobs(own, enough);
	return { bytes: copyBytes(bytes, start, finish), length: finish - start, blobs: own, weight, footprint };
}

export function footprintOf({ frame, blobCount, hasData, work }: Held): number {
	return RECORD_FOOTPRINT + frame.length + frame.footprint + (blobCount + (hasData ? work : 0)) * Work.Footprint;
}

/** Lets go of the decoded data, unless it is the game's own. */
export function dropData(held: Held): void {
	if (held.isUpdated) return;
	held.data = undefined;
	held.hasData = false;
}

export function decodeAgain(route: Route, { frame, blobCount, inbox }: Held): LuaTuple<[ok: boolean, value: unknown]> {
	const [ok, value, work] = route.payload.read(frame.bytes, 0, frame.length, frame.blobs, 0, blobCount, math.huge);
	inbox.budget.work -= work;
	return $tuple(ok, ok && route.isSpread ? copyArgs(route, value) : value);
}
