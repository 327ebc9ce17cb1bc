import { Batch } from "./Batch";

/** A shared batch is handed out at this size, which bounds what a peer with frames of its own has to copy. */
const MOST_BYTES = 16384;

/** Where a server's reliable broadcasts are written, or its unreliable ones. */
export interface SharedBatch {
	readonly batch: Batch;
	readonly limit: number;
	/** The players whose batch takes a frame without more ado. */
	readonly open: Set<unknown>;
	openCount: number;
}

export interface SharedBatches {
	readonly reliable: SharedBatch;
	readonly unreliable: SharedBatch;
}

export function createSharedBatch(packetBytes: number): SharedBatch {
	const limit = math.min(packetBytes, MOST_BYTES);
	const batch = new Batch(limit);
	batch.setOpen(true);
	return { batch, limit, open: new Set(), openCount: 0 };
}
