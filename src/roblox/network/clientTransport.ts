import * as services from "@rbxts/services";
import type { ClientEvents, ClientTransport } from "../../network/peers/Transport";
import { findRemote, remoteName } from "./remotes";

/** How long the unreliable remote may be missing. It can replicate after its parent, and the server makes it again. */
const SECONDS_OF_GRACE = 2;

/** Uses the network's remote from whenever the server makes it, without yielding for it, and then each new one. */
export function clientTransport(network: string, onClose: () => void): ClientTransport {
	const storage = services.ReplicatedStorage;
	const name = remoteName(network);
	let remote: RemoteEvent | undefined;
	let unreliableRemote: UnreliableRemoteEvent | undefined;
	/** Disconnected by the server's farewell, and by the engine when the remote is destroyed. */
	let listening: RBXScriptConnection | undefined;
	let unreliableListening: RBXScriptConnection | undefined;
	let stepping: RBXScriptConnection | undefined;
	/** Why nothing may be passing, for the next report. Nil once that is made. */
	let untold: string | undefined;
	let unreliableDueAt = math.huge;

	function adopt(events: ClientEvents, found: RemoteEvent): void {
		listening?.Disconnect();
		remote = found;
		untold = `the remote "${name}" was destroyed or removed, so messages may be lost until the server makes it again.`;
		unreliableDueAt = os.clock() + SECONDS_OF_GRACE;
		listening = found.OnClientEvent.Connect((packet: unknown, blobs: unknown) => {
			if (packet !== undefined) return events.received(undefined, packet, blobs, false);
			listening?.Disconnect();
			untold = `the server has destroyed the network of "${name}", so messages on their way to it are lost.`;
		});
		events.reached();
	}

	function followRemote(events: ClientEvents): void {
		// A renamed remote is kept: a destroyed network's last packets come before its farewell.
		if (listening?.Connected && remote?.Parent === storage) return;
		const found = findRemote(network);
		const isNew = found !== undefined && found !== remote;
		// One that a script has only moved still works.
		if (!isNew && listening?.Connected && remote?.IsDescendantOf(game)) return;
		const detail = untold;
		untold = undefined;
		if (detail !== undefined) events.failed(detail);
		// An error listener may have destroyed the network.
		if (isNew && stepping?.Connected) adopt(events, found);
	}

	function followUnreliableRemote(events: ClientEvents): void {
		if (!listening?.Connected) return;
		const found = remote?.FindFirstChildOfClass("UnreliableRemoteEvent");
		if (found === undefined) {
			if (os.clock() < unreliableDueAt) return;
			unreliableDueAt = math.huge;
			return events.failed(`the remote "${name}" has lost its child, so unreliable messages may be lost.`);
		}
		unreliableDueAt = os.clock() + SECONDS_OF_GRACE;
		if (found === unreliableRemote) return;
		unreliableListening?.Disconnect();
		unreliableRemote = found;
		unreliableListening = found.OnClientEvent.Connect((packet: unknown, blobs: unknown) =>
			events.received(undefined, packet, blobs, true),
		);
	}

	return {
		now: () => os.clock(),
		send: (_, packet, blobs, unreliable) => {
			if (!listening?.Connected) error(`the remote "${name}" has been destroyed.`, 0);
			const target = (unreliable ? unreliableRemote : remote) as RemoteEvent | undefined;
			if (blobs === undefined) target?.FireServer(packet);
			else target?.FireServer(packet, blobs);
		},
		open: (events) => {
			// Polled and not signalled, so that all that an old remote brought is heard before a new one is used.
			const follow = (): void => {
				followRemote(events);
				followUnreliableRemote(events);
			};
			stepping = services.RunService.Heartbeat.Connect(() => {
				follow();
				events.stepped();
			});
			follow();
		},
		close: () => {
			stepping?.Disconnect();
			listening?.Disconnect();
			unreliableListening?.Disconnect();
			onClose();
		},
	};
}
