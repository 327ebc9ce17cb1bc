//!optimize 2
import { createSide } from "./createSide";
import { Endpoint } from "./Endpoint";
import { Messages } from "./Messages";
import type { Protocol } from "./protocol/Protocol";
import { receivePacket } from "./receivePacket";
import { Roster } from "./Roster";
import type { ServerTransport } from "./Transport";
import type { AnyMessages, NetworkServer } from "./types";

export function createServer(protocol: Protocol, transport: ServerTransport): NetworkServer<AnyMessages, defined> {
	const endpoint = new Endpoint("server", protocol, transport);
	const messages = new Messages(endpoint);
	const roster = new Roster(endpoint, transport);
	const { chosen } = roster;

	const chooseGiven = (players: unknown) => roster.choose("server:emit", players);
	const chooseAll = () => roster.chooseAll();
	const chooseOthers = (players: unknown) => {
		roster.choose("server:emitExcept", players);
		return roster.chooseRest();
	};
	const layer = protocol.layer.server(endpoint, (player, caller) => roster.one(caller, player));

	transport.open({
		received: (player, packet, blobs, unreliable) => {
			const link = roster.linkTo(player!);
			if (link !== undefined) receivePacket(endpoint, link, packet, blobs, unreliable);
		},
		left: (player) => {
			const link = roster.remove(player);
			if (link !== undefined) endpoint.finish(link, "left");
		},
		hurried: (player) => {
			const link = roster.linkTo(player);
			if (link !== undefined) endpoint.flushLink(link);
		},
		stepped: () => endpoint.step(),
	});

	return {
		...createSide(messages),
		...layer,
		invoke(player: unknown, name: string, data?: unknown) {
			return messages.invoke(name, data, roster.one("server:invoke", player));
		},
		emit(players: unknown, name: string, data?: unknown) {
			messages.send("emit", name, data, chosen, chooseGiven, players);
		},
		emitAll(name: string, data?: unknown) {
			messages.send("emitAll", name, data, chosen, chooseAll);
		},
		emitExcept(players: unknown, name: string, data?: unknown) {
			messages.send("emitExcept", name, data, chosen, chooseOthers, players);
		},
		destroy() {
			messages.destroy();
			roster.clear();
		},
	} as never;
}
