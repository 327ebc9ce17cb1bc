import type { Endpoint } from "./peers/Endpoint";
import type { Peer } from "./peers/Peer";
import type { Roster } from "./peers/Roster";
import type { Route } from "./protocol/Route";
import type { Receiver } from "./receive/Receiver";
import type { Sender } from "./send/Sender";

/** The two halves of one side, and what they share. */
export interface Core {
	readonly endpoint: Endpoint;
	readonly sender: Sender;
	readonly receiver: Receiver;
}

/** What is built on the network with frames of its own. Each function gives the methods that it adds to a handle. */
export interface Layer {
	readonly client: (core: Core, server: Peer) => object;
	readonly server: (core: Core, roster: Roster) => object;
}

/** Checks the config's `input`, and adds the layer's routes to those that a client sends. */
export type ReadLayer = (input: unknown, clientRoutes: Route[]) => Layer;
