import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { failExpected, readNumber } from "../../common/readConfig";
import { refuseColonCall } from "../../common/refuseColonCall";
import { createClient } from "../createClient";
import { createServer } from "../createServer";
import { readProtocol } from "../protocol/Protocol";
import type { AnyMessages, InferMessages, NetworkConfig, NetworkSide } from "../types";
import type { Loopback } from "./types";
import { Wire } from "./Wire";

/** The network of `createNetwork` with no engine under it, for tests. Throws if the config is wrong. */
export function createLoopback<const Config extends NetworkConfig>(
	config: Config,
): Loopback<InferMessages<Config["messages"]>>;
export function createLoopback(config: NetworkConfig): unknown {
	refuseColonCall("createLoopback", config);
	const protocol = readProtocol(config);
	const wire = new Wire();
	const server = createServer(protocol, wire.serverTransport());
	const clients = new Map<defined, NetworkSide<defined>>();

	return {
		server,
		join(player) {
			if (wire.server === undefined) fail("join", "this network has been destroyed.");
			// NaN is the one value that is not itself, and cannot key a table.
			if (player === undefined || !rawequal(player, player))
				failExpected("join", "a value for the player", player);
			if (wire.has(player)) fail("join", `${describe(player)} has already joined.`);
			const client = createClient(protocol, wire.seat(player));
			clients.set(player, client);
			wire.shakeHands(player);
			return client;
		},
		leave(player) {
			if (!wire.has(player)) return;
			clients.delete(player);
			wire.unseat(player);
		},
		step(dt) {
			wire.step(readNumber(dt ?? 1 / 60, "step", 0));
		},
		inject(player, packet, blobs) {
			wire.server?.received(player, packet, blobs);
		},
		onPacket(listener) {
			return wire.taps.connect(listener, "onPacket");
		},
		destroy() {
			server.destroy();
			for (const [player, client] of clients) {
				client.destroy();
				wire.unseat(player);
			}
			clients.clear();
			wire.taps.disconnectAll();
		},
	} satisfies Loopback<AnyMessages>;
}
