import { fail } from "../common/fail";
import type { Core } from "../network/Layer";
import type { Peer } from "../network/peers/Peer";
import type { Roster } from "../network/peers/Roster";
import type { Route } from "../network/protocol/Route";
import { Feed } from "./Feed";
import { findState, State } from "./State";

/** The server's half of states. */
export function sendStates(states: ReadonlyArray<State>, askRoute: Route, core: Core, roster: Roster): object {
	const { endpoint, receiver } = core;
	const { hooks } = endpoint;
	const feeds = states.map((state) => new Feed(state, core));
	const byName = new Map(feeds.map((feed) => [feed.state.name, feed]));

	const fallBehind = (peer: Peer) => feeds.forEach((feed) => feed.fallBehind(peer));
	hooks.changed.push(fallBehind);
	hooks.lostByPeer.push(fallBehind);
	hooks.ended.push((peer) => {
		if (peer.isClosed) feeds.forEach((feed) => feed.forget(peer));
	});
	hooks.flushing.push(() => {
		for (const feed of feeds) feed.flush();
	});
	receiver.addInlet(askRoute, {
		deliver(peer, bytes) {
			(feeds[buffer.readu16(bytes as buffer, 0)] as Feed | undefined)?.fallBehind(peer);
		},
	});

	function feedOf(method: string, name: unknown, players: unknown): Feed {
		const feed = findState(byName, name, `server:${method}`);
		if (feed.state.isPerPlayer === (players !== undefined)) return feed;
		if (players === undefined) fail(`server:${method}`, `${name} is "perPlayer", so it needs a player.`);
		fail(`server:${method}`, `${name} is the same for everyone, so it takes no player. Give it perPlayer = true.`);
	}

	return {
		setState(name: unknown, given: unknown, players?: unknown) {
			endpoint.checkAlive("setState");
			const feed = feedOf("setState", name, players);
			if (players === undefined) {
				feed.set("all", feed.adopt(given, feed.get("all")));
			} else {
				const peers = [...roster.choose("server:setState", players)];
				// All are checked before any is set. A value for nobody is checked too.
				if (peers.isEmpty()) feed.adopt(given, undefined);
				const adopted = peers.map((peer) => ({ peer, value: feed.adopt(given, feed.get(peer)) }));
				for (const { peer, value } of adopted) if (!peer.isClosed) feed.set(peer, value);
			}
			if (core.sender.isClosing) core.sender.close();
		},
		getState(name: unknown, player?: unknown) {
			const feed = feedOf("getState", name, player);
			const owner = player === undefined ? "all" : roster.one("server:getState", player);
			return owner && feed.get(owner);
		},
	};
}
