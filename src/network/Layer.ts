import type { Endpoint } from "./Endpoint";
import type { Link } from "./Link";
import type { Route } from "./protocol/Route";

/** What is built on the network with frames of its own. Each function gives the methods that it adds to a handle. */
export interface Layer {
	readonly client: (endpoint: Endpoint, link: Link) => object;
	/** `linkOf` gives nothing for a player that the server holds nothing for. */
	readonly server: (endpoint: Endpoint, linkOf: (player: unknown, caller: string) => Link | undefined) => object;
}

/** Checks the config's `input`, and adds the layer's routes to those that a client sends. */
export type ReadLayer = (input: unknown, clientRoutes: Route[]) => Layer;
