/** What a transport tells either side. `player` is undefined on a client. */
export interface TransportEvents {
	/** A packet arrived. Both arguments are as the peer sent them, so they may be anything. */
	readonly received: (player: defined | undefined, packet: unknown, blobs: unknown, unreliable: boolean) => void;
	/** The frame is over. */
	readonly stepped: () => void;
	/** There may be no further frame. */
	readonly closing: () => void;
	/** The way to the other side is broken. */
	readonly failed: (detail: string) => void;
}

export interface ClientEvents extends TransportEvents {
	/** There is a server to send to: for the first time, or a new one. */
	readonly reached: () => void;
	/** This client has left the game, and still runs. Only a loopback can say so. */
	readonly left: () => void;
}

export interface ServerEvents extends TransportEvents {
	readonly left: (player: defined) => void;
	/** What is batched for one player is wanted now. */
	readonly hurried: (player: defined) => void;
}

/** All that the network needs of the world. Reliable packets arrive once and in order. None arrives inside `send`. */
export interface Transport {
	/** Seconds, from any origin. */
	readonly now: () => number;
	/** It may throw. It must not change `packet` or `blobs`, which other players may get too. */
	readonly send: (
		player: defined | undefined,
		packet: buffer,
		blobs: ReadonlyArray<defined> | undefined,
		unreliable: boolean,
	) => void;
	readonly close: () => void;
}

export interface ClientTransport extends Transport {
	readonly open: (events: ClientEvents) => void;
}

export interface ServerTransport extends Transport {
	readonly open: (events: ServerEvents) => void;
	/** Whether a value stands for a player, in the game or not. */
	readonly isPlayer: (value: unknown) => boolean;
	/** True from before any script hears of the join until `left`, and never after. */
	readonly isPresent: (player: defined) => boolean;
	/** Every present player, and perhaps some who are leaving. */
	readonly getPlayers: () => ReadonlyArray<defined>;
}
