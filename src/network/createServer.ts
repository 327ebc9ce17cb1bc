//!optimize 2
import { createSide } from "./createSide";
import { Endpoint } from "./Endpoint";
import { Messages } from "./Messages";
import type { Protocol } from "./protocol/Protocol";
import { Roster } from "./Roster";
import type { ServerTransport } from "./Transport";
import type { AnyMessages, NetworkServer } from "./types";

export function createServer(protocol: Protocol, transport: ServerTransport): NetworkServer<AnyMessages, defined> {
	const endpoint = new Endpoint("server", protocol, transport);
	const messages = new Messages(endpoint);
	const roster = new Roster(endpoint, transport);
	const { chosen } = roster;

	transport.open({
		received: (player, packet, blobs) => {
			const link = roster.linkTo(player!);
			if (link !== undefined) endpoint.receive(link, packet, blobs);
		},
		left: (player) => {
			const link = roster.remove(player);
			if (link !== undefined) messages.close(link);
		},
		hurried: (player) => {
			const link = roster.linkTo(player);
			if (link !== undefined) endpoint.flushLink(link);
		},
		stepped: () => endpoint.flush(),
	});

	return {
		...createSide(messages),
		emit(players: unknown, name: string, data?: unknown) {
			messages.send("emit", name, data, chosen, roster.choose("server:emit", players));
		},
		emitAll(name: string, data?: unknown) {
			messages.send("emitAll", name, data, chosen, roster.chooseAll());
		},
		emitExcept(players: unknown, name: string, data?: unknown) {
			roster.choose("server:emitExcept", players);
			messages.send("emitExcept", name, data, chosen, roster.chooseRest());
		},
		destroy() {
			messages.destroy();
			roster.clear();
		},
	};
}
