import { Listeners } from "../../common/Listeners";
import type { ClientEvents, ClientTransport, ServerEvents, ServerTransport } from "../peers/Transport";
import { copyBlobs } from "../protocol/copyBlobs";
import type { Side } from "../types";
import type { LoopbackPacket } from "./types";

/** One player's stay. A player who joins again gets another, so nothing sent during the first reaches the second. */
interface Seat {
	readonly player: defined;
	events?: ClientEvents;
	/** Where packets go during the handshake, apart from everyone else's. */
	handshake?: Flight[];
}

interface Flight {
	readonly seat: Seat;
	readonly packet: LoopbackPacket;
}

/** The transports of a loopback, and the packets between them. */
export class Wire {
	public readonly taps = new Listeners<LoopbackPacket>();
	public readonly players = new Array<defined>();
	public server: ServerEvents | undefined;
	private readonly seats = new Map<defined, Seat>();
	/** Tells a table that once was a player from a list of players. */
	private readonly formerPlayers = setmetatable(new Set<unknown>(), { __mode: "k" });
	private flights = new Array<Flight>();
	private time = 0;

	public has(player: defined): boolean {
		return this.seats.has(player);
	}

	public serverTransport(): ServerTransport {
		return {
			now: () => this.time,
			open: (events) => (this.server = events),
			close: () => (this.server = undefined),
			send: (player, packet, blobs, unreliable) =>
				this.launch(this.seats.get(player!), "server", packet, blobs, unreliable),
			isPlayer: (value) =>
				typeIs(value, "table") ? this.seats.has(value) || this.formerPlayers.has(value) : value !== undefined,
			isPresent: (player) => this.seats.has(player),
			getPlayers: () => this.players,
		};
	}

	public seat(player: defined): ClientTransport {
		const seat: Seat = { player };
		this.seats.set(player, seat);
		this.players.push(player);
		return {
			now: () => this.time,
			open: (events) => (seat.events = events),
			close: () => (seat.events = undefined),
			send: (_, packet, blobs, unreliable) => this.launch(seat, "client", packet, blobs, unreliable),
		};
	}

	/** Trades greetings with a client that was just seated, out of sight of the taps. */
	public shakeHands(player: defined): void {
		const seat = this.seats.get(player)!;
		const handshake = new Array<Flight>();
		seat.handshake = handshake;
		seat.events?.reached();
		seat.events?.stepped();
		this.land(handshake.pop());
		this.server?.hurried(player);
		this.land(handshake.pop());
		seat.handshake = undefined;
	}

	public unseat(player: defined): void {
		const seat = this.seats.get(player);
		if (seat === undefined) return;
		this.seats.delete(player);
		this.players.remove(this.players.indexOf(player));
		if (typeIs(player, "table")) this.formerPlayers.add(player);
		this.server?.left(player);
		seat.events?.left();
	}

	public step(dt: number): void {
		this.time += dt;
		for (const player of table.clone(this.players)) this.seats.get(player)?.events?.stepped();
		this.server?.stepped();
		const flights = this.flights;
		this.flights = [];
		for (const flight of flights) {
			if (this.isSeated(flight.seat)) this.taps.fire(flight.packet);
			this.land(flight);
		}
	}

	private isSeated(seat: Seat): boolean {
		return this.seats.get(seat.player) === seat;
	}

	private launch(
		seat: Seat | undefined,
		from: Side,
		bytes: buffer,
		blobs: ReadonlyArray<defined> | undefined,
		unreliable: boolean,
	): void {
		if (seat === undefined || !this.isSeated(seat)) return;
		const packet = { player: seat.player, from, unreliable, buffer: bytes, blobs };
		(seat.handshake ?? this.flights).push({ seat, packet });
	}

	private land(flight: Flight | undefined): void {
		if (flight === undefined || !this.isSeated(flight.seat)) return;
		const { seat, packet } = flight;
		// As the engine does, since several players can be sent the same tables.
		const blobs = packet.blobs && (table.clone(packet.blobs) as defined[]);
		if (blobs !== undefined) copyBlobs(blobs, "step", true);
		if (packet.from === "client") this.server?.received(seat.player, packet.buffer, blobs, packet.unreliable);
		else seat.events?.received(undefined, packet.buffer, blobs, packet.unreliable);
	}
}
