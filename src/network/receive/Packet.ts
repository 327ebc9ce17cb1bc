import type { NetworkErrorCode } from "../peers/NetworkError";
import type { Control } from "../protocol/control";

/** A packet that has been admitted, and how far it has been read. */
export interface Packet {
	readonly bytes: buffer;
	/** Only ever indexed, since one that the receiver cannot see leaves a hole. */
	readonly blobs: ReadonlyArray<unknown> | undefined;
	readonly control: Control | undefined;
	/** In bytes, blobs included: as the engine carried it, and in memory. */
	readonly weight: number;
	readonly footprint: number;
	/** On the server, which may read it much later. */
	readonly arrivedAt: number;
	/** Whether its bytes have been paid for, and its control heard. */
	isBegun: boolean;
	at: number;
	blobAt: number;
	/** What is due once it is read: grants, and word that something after this point was dropped unread. */
	grants: number;
	precedesLoss: boolean;
	/** Why the packet that brought its greeting was refused, which the peer can only be told after that greeting. */
	refusal?: NetworkErrorCode;
}

/** Stands in a queue for packets that were refused, and keeps the greeting of one. */
export function emptyPacket(greeting: string | undefined): Packet {
	return {
		bytes: buffer.create(0),
		blobs: undefined,
		control: greeting === undefined ? undefined : { greeting, asks: false, grants: 0, losses: [] },
		weight: 0,
		footprint: 0,
		arrivedAt: 0,
		isBegun: greeting === undefined,
		at: 0,
		blobAt: 0,
		grants: 0,
		precedesLoss: false,
	};
}
