import * as services from "@rbxts/services";
import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { refuseColonCall } from "../../common/refuseColonCall";
import { createClient } from "../../network/createClient";
import { createServer } from "../../network/createServer";
import { readProtocol } from "../../network/protocol/Protocol";
import type { Side } from "../../network/types";
import { readReplication } from "../../replication/readReplication";
import type { ExactNetwork, MessagesOf, Network, NetworkConfig, ReplicatedOf } from "../../replication/types";
import { clientTransport } from "./clientTransport";
import { remoteName } from "./remoteName";
import { serverTransport } from "./serverTransport";

const namesInUse = new Set<string>();

/** Throws when used, not when named, so that a shared module can hand out both sides. */
function absentSide(side: Side, here: Side): object {
	return setmetatable(
		{},
		{
			__index: (_, key) =>
				fail(`${side}:${key}`, `this script runs on the ${here}. Use the network's "${here}".`),
		},
	);
}

/**
 * Creates this side of a network. Call it in one module that the server and the clients both require. It never yields,
 * and either side may come first. Throws if the config is wrong.
 */
export function createNetwork<const Config extends NetworkConfig>(
	config: Config & NoInfer<ExactNetwork<Config>>,
): Network<MessagesOf<Config>, ReplicatedOf<Config>>;
export function createNetwork(config: NetworkConfig): unknown {
	refuseColonCall("createNetwork", config);
	const protocol = readProtocol(config, readReplication);
	const { name } = protocol;
	const isServer = services.RunService.IsServer();
	// The remote gives away a network that another copy of Keywire made.
	if (
		namesInUse.has(name) ||
		(isServer && services.ReplicatedStorage.FindFirstChild(remoteName(name)) !== undefined)
	) {
		fail("name", `there is already a network called ${describe(name)}. Give each network its own "name".`);
	}
	namesInUse.add(name);
	const release = () => namesInUse.delete(name);
	const side = isServer
		? createServer(protocol, serverTransport(name, release))
		: createClient(protocol, clientTransport(name, release));
	return {
		client: isServer ? absentSide("client", "server") : side,
		server: isServer ? side : absentSide("server", "client"),
		use(middleware: unknown) {
			return (side as unknown as { use(middleware: unknown, isForEitherSide: true): unknown }).use(
				middleware,
				true,
			);
		},
		destroy() {
			side.destroy();
		},
	};
}
