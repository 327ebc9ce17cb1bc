import type { DataType } from "@rbxts/flamework-binary-serializer";
import { createNetworkOf, MessageSpec, messagesOf } from "@rbxts/keywire/flamework";

export const controls = {
	actions: { Jump: { type: "button", replicate: true } },
	contexts: [{ name: "Gameplay", enabledByDefault: true, bindings: { Jump: ["J"] } }],
} as const;

export const enum Message {
	Chat,
	Health,
	Buy,
	Ready,
}

interface MessageData {
	[Message.Chat]: { readonly text: string };
	[Message.Health]: MessageSpec<{ from: "server"; data: DataType.u8; unreliable: true }>;
	[Message.Buy]: MessageSpec<{ from: "client"; data: DataType.u16; reply: boolean; rate: { perSecond: 2 } }>;
	[Message.Ready]: MessageSpec<{ from: "server"; reply: void; timeout: 3 }>;
	Wave: undefined;
}

export const messages = messagesOf<MessageData>();
export const net = createNetworkOf<MessageData, typeof controls>({ input: controls });
