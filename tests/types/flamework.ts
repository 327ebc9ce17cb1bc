import type { DataType } from "@rbxts/flamework-binary-serializer";
import { createCodec, createInput, createLoopback } from "@rbxts/keywire";
import {
	createNetworkOf,
	invokeAsync,
	MessageSpec,
	messagesOf,
	OnAction,
	OnMessage,
	OnRequest,
	schemaOf,
} from "@rbxts/keywire/flamework";
import { expectType } from "./expectType";

const enum Message {
	Chat,
	Buy,
}

interface Messages {
	[Message.Chat]: MessageSpec<{ from: "client"; data: { text: string } }>;
	[Message.Buy]: MessageSpec<{ from: "client"; data: DataType.u16; reply: boolean }>;
	Wave: undefined;
}

// @ts-expect-error: a misspelt key
export type Misspelt = MessageSpec<{ from: "client"; unrelaible: true }>;

const net = createNetworkOf<Messages>();
const input = createInput({ contexts: [{ name: "Gameplay", bindings: { Jump: ["Space"] } }] });

// @ts-expect-error: a wrong value
createCodec(schemaOf<{ level: DataType.u8 }>()).serialize({ level: "high" });
// @ts-expect-error: a wrong payload
net.client.emit(Message.Chat, { text: 1 });
// @ts-expect-error: a wrong direction
net.server.emitAll(Message.Chat, { text: "" });
// @ts-expect-error: not a request
invokeAsync(net.client, Message.Chat, { text: "" });
// @ts-expect-error: the reply is a boolean
export const wrong: Promise<string> = invokeAsync(net.client, Message.Buy, 1);

const wire = createLoopback({ messages: messagesOf<Messages>() });
wire.server.emitAll("Wave");
// @ts-expect-error: it carries nothing
wire.server.emitAll("Wave", 1);

const shop = createNetworkOf<{ Trade: (item: string, count?: number) => LuaTuple<[boolean, string?]> }>();
expectType<Promise<[boolean, string | undefined]>>()(invokeAsync(shop.client, "Trade", "sword"));
// @ts-expect-error: the item is a string
shop.client.call("Trade", 7);

export class Mistakes {
	// @ts-expect-error: an async method returns one value
	@OnRequest(shop.server, "Trade")
	public async trade() {
		return [true] as LuaTuple<[boolean]>;
	}

	// @ts-expect-error: a misspelt action
	@OnAction(input, "Jmup")
	public action() {}

	// @ts-expect-error: the player comes first
	@OnMessage(net.server, Message.Chat)
	public chat(_data: { text: string }) {}

	// @ts-expect-error: a wrong direction
	@OnMessage(net.client, Message.Chat)
	public echo() {}

	// @ts-expect-error: a wrong reply
	@OnRequest(net.server, Message.Buy)
	public buy() {
		return "yes";
	}
}
