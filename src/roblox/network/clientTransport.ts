import * as services from "@rbxts/services";
import type { ClientTransport } from "../../network/Transport";
import { remoteName } from "./remoteName";

/** Uses the network's remote from whenever the server makes it, without yielding for it. */
export function clientTransport(network: string, onClose: () => void): ClientTransport {
	const name = remoteName(network);
	const connections = new Array<RBXScriptConnection>();
	let remote: RemoteEvent | undefined;
	let listening: RBXScriptConnection | undefined;

	return {
		now: () => os.clock(),
		send: (_, packet, blobs) => {
			if (blobs === undefined) remote?.FireServer(packet);
			else remote?.FireServer(packet, blobs);
		},
		open: (events) => {
			const adopt = (child: Instance | undefined): void => {
				if (child === undefined || child === remote || child.Name !== name || !child.IsA("RemoteEvent")) return;
				remote = child;
				events.reached();
				listening?.Disconnect();
				listening = child.OnClientEvent.Connect((packet: unknown, blobs: unknown) =>
					events.received(undefined, packet, blobs),
				);
			};
			const storage = services.ReplicatedStorage;
			connections.push(storage.ChildAdded.Connect(adopt), services.RunService.Heartbeat.Connect(events.stepped));
			adopt(storage.FindFirstChild(name));
		},
		close: () => {
			for (const connection of connections) connection.Disconnect();
			listening?.Disconnect();
			onClose();
		},
	};
}
