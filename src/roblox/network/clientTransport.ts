import * as services from "@rbxts/services";
import type { ClientTransport } from "../../network/peers/Transport";
import { remoteName, UNRELIABLE_NAME } from "./remoteName";

/** Uses the network's remote from whenever the server makes it, without yielding for it. */
export function clientTransport(network: string, onClose: () => void): ClientTransport {
	const name = remoteName(network);
	const connections = new Array<RBXScriptConnection>();
	let remote: RemoteEvent | undefined;
	let unreliableRemote: UnreliableRemoteEvent | undefined;
	const listening = new Array<RBXScriptConnection>();

	return {
		now: () => os.clock(),
		send: (_, packet, blobs, unreliable) => {
			const target = (unreliable ? unreliableRemote : remote) as RemoteEvent | undefined;
			if (blobs === undefined) target?.FireServer(packet);
			else target?.FireServer(packet, blobs);
		},
		open: (events) => {
			const listen = (source: RemoteEvent | UnreliableRemoteEvent, unreliable: boolean): void => {
				const onPacket = (packet: unknown, blobs: unknown) =>
					events.received(undefined, packet, blobs, unreliable);
				listening.push(source.OnClientEvent.Connect(onPacket));
			};
			// A child can replicate after its parent.
			const adoptUnreliable = (child: Instance | undefined): void => {
				if (child === undefined || child === unreliableRemote || !child.IsA("UnreliableRemoteEvent")) return;
				unreliableRemote = child;
				listen(child, true);
			};
			const adopt = (child: Instance | undefined): void => {
				if (child === undefined || child === remote || child.Name !== name || !child.IsA("RemoteEvent")) return;
				remote = child;
				for (const connection of listening) connection.Disconnect();
				listening.clear();
				events.reached();
				listen(child, false);
				listening.push(child.ChildAdded.Connect(adoptUnreliable));
				adoptUnreliable(child.FindFirstChild(UNRELIABLE_NAME));
			};
			const storage = services.ReplicatedStorage;
			connections.push(storage.ChildAdded.Connect(adopt), services.RunService.Heartbeat.Connect(events.stepped));
			adopt(storage.FindFirstChild(name));
		},
		close: () => {
			for (const connection of connections) connection.Disconnect();
			for (const connection of listening) connection.Disconnect();
			onClose();
		},
	};
}
