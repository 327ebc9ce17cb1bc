/** Totals since the network was created. A broadcast counts once for each player. Bytes leave out blobs. */
export interface Traffic {
	messagesSent: number;
	/** Those that passed their schema. */
	messagesReceived: number;
	packetsSent: number;
	packetsReceived: number;
	bytesSent: number;
	bytesReceived: number;
}

/** The totals of one message. */
export interface MessageStats {
	readonly sent: number;
	readonly received: number;
	readonly bytesSent: number;
	readonly bytesReceived: number;
}

export interface NetworkStats extends Readonly<Traffic> {
	/** Reports made so far, heard or not. */
	readonly errors: number;
	/** Players that the server holds state for now; 1 on a client. */
	readonly peers: number;
	/** Bytes that are batched or held back now. */
	readonly pendingBytes: number;
	/** Messages that are waiting for a listener now. */
	readonly waitingMessages: number;
	/** Calls of this side that are waiting for an answer now. */
	readonly callsInFlight: number;
	/** By name. Only with `messageStats` in the config. */
	readonly messages?: { readonly [name: string]: MessageStats };
}
