//!optimize 2
import { childPath } from "../common/path";
import { failExpected } from "../common/readConfig";
import type { Endpoint } from "./Endpoint";
import type { Link } from "./Link";
import type { ServerTransport } from "./Transport";

/**
 * The server's link to each player, and the choice of links for one send. A link is made on first need, not on a join
 * event, so it does not matter whose `PlayerAdded` handler runs first.
 */
export class Roster {
	/** Used again by every send: only as many as the last choice returned are meant. */
	public readonly chosen = new Array<Link>();
	private readonly links = new Map<unknown, Link>();
	private send = 0;

	public constructor(
		private readonly endpoint: Endpoint,
		private readonly transport: ServerTransport,
	) {}

	/** Nothing for a player who is not in the game. */
	public linkTo(player: defined): Link | undefined {
		let link = this.links.get(player);
		if (link === undefined && !this.endpoint.isDestroyed && this.transport.isPresent(player)) {
			link = this.endpoint.openLink(player);
			this.links.set(player, link);
		}
		return link;
	}

	/** As `linkTo`, for a value that the user gave as a player. */
	public one(caller: string, player: unknown): Link | undefined {
		if (!this.links.has(player) && !this.transport.isPlayer(player)) failExpected(caller, "a player", player);
		return this.linkTo(player as defined);
	}

	public remove(player: defined): Link | undefined {
		const link = this.links.get(player);
		this.links.delete(player);
		this.chosen.clear();
		return link;
	}

	public clear(): void {
		this.links.clear();
		this.chosen.clear();
	}

	/** Chooses a player, or each of a list once, and gives the count. */
	public choose(caller: string, players: unknown): number {
		this.send += 1;
		if (this.links.has(players) || this.transport.isPlayer(players)) return this.add(players as defined, 0);
		if (!typeIs(players, "table")) failExpected(caller, "a player or a list of players", players);
		let count = 0;
		for (const [key, player] of players as Map<unknown, defined>) {
			if (!typeIs(key, "number") || !(this.links.has(player) || this.transport.isPlayer(player))) {
				failExpected(childPath(caller, key), "a player in a list", player);
			}
			count = this.add(player, count);
		}
		return count;
	}

	public chooseAll(): number {
		this.send += 1;
		return this.chooseRest();
	}

	/** Chooses everyone whom the last choice left out. */
	public chooseRest(): number {
		let count = 0;
		for (const player of this.transport.getPlayers()) count = this.add(player, count);
		return count;
	}

	private add(player: defined, count: number): number {
		const link = this.links.get(player) ?? this.linkTo(player);
		if (link === undefined || link.lastSend === this.send) return count;
		link.lastSend = this.send;
		this.chosen[count] = link;
		return count + 1;
	}
}
