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
	Hit,
	Trade,
	Aim,
}

interface MessageData {
	[Message.Chat]: { readonly text: string };
	[Message.Health]: MessageSpec<{ from: "server"; data: DataType.u8; unreliable: true }>;
	[Message.Buy]: MessageSpec<{ from: "client"; data: DataType.u16; reply: boolean; rate: { perSecond: 2 } }>;
	[Message.Ready]: MessageSpec<{ from: "server"; reply: void; timeout: 3 }>;
	[Message.Hit]: (note: string | undefined, damage: DataType.u8, crit?: boolean, part?: string) => void;
	[Message.Trade]: MessageSpec<
		{ from: "client" },
		(offer: string | undefined, count: DataType.u8) => LuaTuple<[why: string | undefined, taken: DataType.u8]>
	>;
	[Message.Aim]: MessageSpec<{ from: "client"; args: [DataType.i8, DataType.i8]; unreliable: "latest" }>;
	Count: () => DataType.u8;
	Wave: undefined;
}

export const messages = messagesOf<MessageData>();
export const net = createNetworkOf<MessageData, typeof controls>({ input: controls });
export const withRest = () => messagesOf<{ Log: (level: number, ...lines: string[]) => void }>();
