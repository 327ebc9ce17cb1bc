//!optimize 2
import { childPath } from "../../common/path";
import { failExpected } from "../../common/readConfig";
import type { Endpoint } from "./Endpoint";
import type { Peer } from "./Peer";
import type { ServerTransport } from "./Transport";

/**
 * The server's peer for each player, and the choice of peers for one send. A peer is made on first need, not on a join
 * event, so it does not matter whose `PlayerAdded` handler runs first.
 */
export class Roster {
	private readonly peers = new Map<unknown, Peer>();
	/** Used again by every choice, so valid until user code next runs. */
	private readonly chosen = new Array<Peer>();
	/** The number of the last choice, which each peer in it bears. */
	public choice = 0;

	public constructor(
		private readonly endpoint: Endpoint,
		public readonly transport: ServerTransport,
	) {
		endpoint.hooks.destroyed.push(() => {
			this.peers.clear();
			this.chosen.clear();
		});
	}

	/** Nothing for a player who is not in the game. */
	public peerOf(player: defined): Peer | undefined {
		let peer = this.peers.get(player);
		if (peer === undefined && !this.endpoint.isDestroyed && this.transport.isPresent(player)) {
			peer = this.endpoint.join(player);
			this.peers.set(player, peer);
		}
		return peer;
	}

	/** As `peerOf`, for a value that the user gave as a player. */
	public one(caller: string, player: unknown): Peer | undefined {
		if (!this.isPlayer(player)) failExpected(caller, "a player", player);
		return this.peerOf(player as defined);
	}

	public leave(player: defined): void {
		const peer = this.peers.get(player);
		this.peers.delete(player);
		this.chosen.clear();
		if (peer !== undefined) this.endpoint.finish(peer, "left");
	}

	/** Chooses a player, or each of a list once. */
	public choose(caller: string, players: unknown): ReadonlyArray<Peer> {
		this.chooseNone();
		if (this.isPlayer(players)) {
			this.add(players as defined);
			return this.chosen;
		}
		if (!typeIs(players, "table")) failExpected(caller, "a player or a list of players", players);
		for (const [key, player] of players as Map<unknown, defined>) {
			if (!typeIs(key, "number") || !this.isPlayer(player))
				failExpected(childPath(caller, key), "a player in a list", player);
			this.add(player);
		}
		return this.chosen;
	}

	public chooseNone(): ReadonlyArray<Peer> {
		const { chosen } = this;
		this.choice += 1;
		if (!chosen.isEmpty()) chosen.clear();
		return chosen;
	}

	/** Chooses everyone whom the last choice left out. */
	public chooseRest(): ReadonlyArray<Peer> {
		this.chosen.clear();
		for (const player of this.transport.getPlayers()) this.add(player);
		return this.chosen;
	}

	private isPlayer(value: unknown): boolean {
		return this.peers.has(value) || this.transport.isPlayer(value);
	}

	private add(player: defined): void {
		const peer = this.peers.get(player) ?? this.peerOf(player);
		if (peer === undefined || peer.lastChoice === this.choice) return;
		peer.lastChoice = this.choice;
		this.chosen.push(peer);
	}
}
