import * as services from "@rbxts/services";
import type { ServerEvents, ServerTransport } from "../../network/peers/Transport";
import { onShutdown } from "./shutdown";
import { createRemote, createUnreliableRemote, findRemote, remoteName } from "./remotes";

/** How long a destroyed network's remote stays, so that its last packets do not arrive after it has gone. */
const SECONDS_TO_LINGER = 10;

/** Creates the network's remote, makes it again if a script removes it, and retires it on `close`. */
export function serverTransport(network: string, onClose: () => void): ServerTransport {
	const { Players: players, ReplicatedStorage: storage } = services;
	const name = remoteName(network);
	const removed = `a script on the server destroyed or moved the remote "${name}"`;
	let remote: RemoteEvent;
	let unreliableRemote: UnreliableRemoteEvent;
	let listening: RBXScriptConnection;
	let unreliableListening: RBXScriptConnection;
	let stopWatchingShutdown: () => void;
	const connections = new Array<RBXScriptConnection>();
	// A player is still under Players while PlayerRemoving runs, and a send from there must not bring them back.
	const leaving = new Set<Player>();
	// Players who have not been heard on a remote that was made again. They ignore it until they have greeted on it.
	const stranded = new Set<Player>();

	function makeUnreliableRemote(events: ServerEvents): void {
		unreliableRemote = createUnreliableRemote(remote);
		unreliableListening = unreliableRemote.OnServerEvent.Connect((player, packet, blobs) =>
			events.received(player, packet, blobs, true),
		);
	}

	function makeRemotes(events: ServerEvents): void {
		remote = createRemote(network);
		listening = remote.OnServerEvent.Connect((player, packet, blobs) => {
			stranded.delete(player);
			events.received(player, packet, blobs, false);
		});
		makeUnreliableRemote(events);
		remote.Parent = storage;
	}

	// Polled, since the engine refuses to reparent an Instance from inside the signal that tells of its move.
	function repair(events: ServerEvents): void {
		if (remote.Parent === storage) {
			if (remote.Name !== name) remote.Name = name;
			if (unreliableRemote.Parent === remote) return;
			unreliableRemote.Destroy();
			makeUnreliableRemote(events);
		} else if (findRemote(network) === undefined) {
			// Packets in flight may be lost, and only a new remote makes every client start afresh.
			unreliableRemote.Destroy();
			remote.Destroy();
			for (const player of players.GetPlayers()) stranded.add(player);
			makeRemotes(events);
			events.failed(`${removed}. It has been made again, but messages on their way may be lost.`);
		}
	}

	function retire(): void {
		const last = remote;
		if (last.Parent !== storage || players.GetPlayers().isEmpty()) return last.Destroy();
		// An empty call is the farewell. Unlike the new name, it cannot overtake the last packets.
		last.FireAllClients();
		last.Name = `Destroyed ${name}`;
		task.delay(SECONDS_TO_LINGER, () => last.Destroy());
	}

	return {
		now: () => os.clock(),
		isPlayer: (value) => typeIs(value, "Instance") && value.IsA("Player"),
		isPresent: (player) => (player as Player).Parent === players && !leaving.has(player as Player),
		getPlayers: () => players.GetPlayers(),
		send: (player, packet, blobs, unreliable) => {
			if (remote.Parent !== storage || stranded.has(player as Player)) error(`${removed}.`, 0);
			const target = (unreliable ? unreliableRemote : remote) as RemoteEvent;
			if (blobs === undefined) target.FireClient(player as Player, packet);
			else target.FireClient(player as Player, packet, blobs);
		},
		open: (events) => {
			stopWatchingShutdown = onShutdown(events.closing);
			connections.push(
				players.PlayerRemoving.Connect((player) => {
					leaving.add(player);
					// A server that is shutting down may remove everyone before it runs another frame.
					events.hurried(player);
					events.left(player);
					stranded.delete(player);
				}),
				services.RunService.Heartbeat.Connect(() => {
					for (const player of leaving) {
						if (player.Parent !== players) leaving.delete(player);
					}
					repair(events);
					events.stepped();
				}),
			);
			makeRemotes(events);
		},
		close: () => {
			for (const connection of [...connections, listening, unreliableListening]) connection.Disconnect();
			stopWatchingShutdown();
			leaving.clear();
			stranded.clear();
			retire();
			onClose();
		},
	};
}
