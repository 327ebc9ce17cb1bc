import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { failExpected, readNumber } from "../../common/readConfig";
import { createClient } from "../createClient";
import { createServer } from "../createServer";
import type { Protocol } from "../protocol/Protocol";
import type { AnyMessages, NetworkSide } from "../types";
import type { Loopback } from "./types";
import { Wire } from "./Wire";

/** Both sides of a protocol, joined by a wire in place of the engine. */
export function createLoopbackOf(protocol: Protocol): Loopback<AnyMessages> {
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
			wire.server?.received(player, packet, blobs, false);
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
	};
}
