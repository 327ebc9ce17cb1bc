import type { Peer } from "../peers/Peer";
import type { Dispatch } from "./Dispatch";

/** Where the values of one route end up. `id` is that of the call, on a route that has them. */
export interface Destination {
	/** Whether a value still means something once either side has created its network anew. */
	readonly outlivesRestart?: boolean;
	/** Asked before decoding. After a yes, one of the three below follows unless the peer is closed. */
	readonly reserve?: (peer: Peer, id: number) => boolean;
	/** @param dispatch The reading that this call is part of, whose thread listeners may borrow. */
	deliver(peer: Peer, value: unknown, id: number, dispatch: Dispatch | undefined): void;
	/** The frame was dropped, and that has been reported. */
	readonly lose?: (peer: Peer, id: number) => void;
	/** Its sender is no longer waiting for an answer. */
	readonly forget?: (peer: Peer) => void;
}
