import type { Modding } from "@flamework/core";
import { fail } from "../../common/fail";
import type { Connection } from "../../common/Listeners";
import { readNamed } from "../../common/readConfig";
import type { InputConfig } from "../../input/types/config";
import type { Middleware } from "../../network/middleware/types";
import type { InferMessages, MessagesConfig, MessageTypes } from "../../network/types";
import type { Network, NetworkConfig, ReplicatedOf } from "../../replication/types";
import { createNetwork } from "../../roblox/network/createNetwork";
import { acceptNumbers } from "./acceptNumbers";
import { ConfigsOf, Entry, MessagesMetadata, toMessages } from "./messagesOf";
import { requireMetadata } from "./requireMetadata";

interface UsesNumbers<M extends MessageTypes<M>> {
	/** Adds middleware for messages with numeric keys. `context.message` is the key as a string. */
	use<Key extends keyof M & number>(
		middleware: Omit<Middleware<M[Key]["data"], Player, string>, "messages"> & {
			readonly messages: ReadonlyArray<Key>;
		},
	): Connection;
}

type KeyedNetwork<M extends MessageTypes<M>, Actions> = Network<M, Actions> &
	UsesNumbers<M> & { readonly client: UsesNumbers<M>; readonly server: UsesNumbers<M> };

/** What `createNetworkOf` returns: a network whose messages go by the keys of `Messages`. */
export type NetworkOf<Messages, Controls = undefined> = KeyedNetwork<
	InferMessages<ConfigsOf<Messages>>,
	ReplicatedOf<{ readonly input: Controls }>
>;

/**
 * `createNetwork`, with its messages read from an interface. To replicate actions, give `input` and its type as
 * `Controls`. Needs `rbxts-transformer-flamework`, which fills in the last argument.
 *
 * @metadata macro
 */
export function createNetworkOf<Messages, Controls extends InputConfig | undefined = undefined>(
	config?: Omit<MessagesConfig, "messages"> & { readonly input?: Controls },
	metadata?: Modding.Many<MessagesMetadata<Messages>>,
): NetworkOf<Messages, Controls>;
export function createNetworkOf(config: unknown = {}, metadata?: unknown): unknown {
	const entries = requireMetadata<ReadonlyArray<Entry>>(metadata, "createNetworkOf");
	const options = readNamed(config, "createNetworkOf");
	if (options.messages !== undefined) {
		fail("messages", "come from the interface. To add others, give createNetwork the table from messagesOf.");
	}
	const network = createNetwork({ ...options, messages: toMessages(entries) } as NetworkConfig);
	return entries.some(({ key }) => typeIs(key, "number")) ? acceptNumbers(network) : network;
}
