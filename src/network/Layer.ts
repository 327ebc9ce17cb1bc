import type { Options } from "../common/readConfig";
import type { Names } from "../schema/Node";
import type { Endpoint } from "./peers/Endpoint";
import type { Peer } from "./peers/Peer";
import type { Roster } from "./peers/Roster";
import type { Route } from "./protocol/Route";
import type { Receiver } from "./receive/Receiver";
import type { Sender } from "./send/Sender";
import type { Side } from "./types";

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

/** Checks the layer's part of a network's config, and adds its routes to those that each side sends. */
export type ReadLayer = (config: Options, routes: Readonly<Record<Side, Route[]>>, names: Names) => Layer;
