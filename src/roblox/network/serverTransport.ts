import * as services from "@rbxts/services";
import type { ServerTransport } from "../../network/peers/Transport";
import { remoteName, UNRELIABLE_NAME } from "./remoteName";

/** Creates the network's remote, and removes it on `close`. */
export function serverTransport(network: string, onClose: () => void): ServerTransport {
	const players = services.Players;
	const remote = new Instance("RemoteEvent");
	remote.Name = remoteName(network);
	const unreliableRemote = new Instance("UnreliableRemoteEvent");
	unreliableRemote.Name = UNRELIABLE_NAME;
	unreliableRemote.Parent = remote;
	const connections = new Array<RBXScriptConnection>();
	// A player is still under Players while PlayerRemoving runs, and a send from there must not bring them back.
	const leaving = new Set<Player>();

	return {
		now: () => os.clock(),
		isPlayer: (value) => typeIs(value, "Instance") && value.IsA("Player"),
		isPresent: (player) => (player as Player).Parent === players && !leaving.has(player as Player),
		getPlayers: () => players.GetPlayers(),
		send: (player, packet, blobs, unreliable) => {
			const target = (unreliable ? unreliableRemote : remote) as RemoteEvent;
			if (blobs === undefined) target.FireClient(player as Player, packet);
			else target.FireClient(player as Player, packet, blobs);
		},
		open: (events) => {
			connections.push(
				remote.OnServerEvent.Connect((player, packet, blobs) => events.received(player, packet, blobs, false)),
				unreliableRemote.OnServerEvent.Connect((player, packet, blobs) =>
					events.received(player, packet, blobs, true),
				),
				players.PlayerRemoving.Connect((player) => {
					leaving.add(player);
					events.left(player);
				}),
				services.RunService.Heartbeat.Connect(() => {
					for (const player of leaving) {
						if (player.Parent !== players) leaving.delete(player);
					}
					events.stepped();
				}),
			);
			remote.Parent = services.ReplicatedStorage;
		},
		close: () => {
			for (const connection of connections) connection.Disconnect();
			leaving.clear();
			remote.Destroy();
			onClose();
		},
	};
}
