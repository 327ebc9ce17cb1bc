import { createLoopback, createNetwork } from "@rbxts/keywire";

declare const player: Player;

const config = {
	messages: {
		Chat: { from: "client", data: { text: { type: "string", max: 200 } } },
		Health: { from: "server", data: "u8" },
		Ping: { from: "both" },
	},
} as const;
const net = createNetwork(config);

net.client.emit("Chat", { text: "Hello" });
net.client.emit("Ping");
net.client.on("Health", (health) => health satisfies number);
net.server.on("Chat", (sender, chat) => [sender.UserId, chat.text satisfies string]);
net.server.once("Ping", (sender) => sender satisfies Player);
net.server.emit(player, "Health", 100);
net.server.emit([player], "Ping");
net.server.emitAll("Health", 100);
net.server.emitExcept(player, "Health", 100);
net.server.onError((problem) => problem.code === "invalid" && problem.player?.UserId);

// @ts-expect-error Only the server sends Health.
net.client.emit("Health", 100);
// @ts-expect-error Only a client sends Chat.
net.server.emitAll("Chat", { text: "Hello" });
// @ts-expect-error A client never receives Chat.
net.client.on("Chat", () => {});
// @ts-expect-error The server never receives Health.
net.server.on("Health", () => {});
// @ts-expect-error There is no such message.
net.client.emit("Caht", { text: "Hello" });
// @ts-expect-error The text is a string.
net.client.emit("Chat", { text: 1 });
// @ts-expect-error Chat needs its data.
net.client.emit("Chat");
// @ts-expect-error Ping carries nothing.
net.client.emit("Ping", 1);
// @ts-expect-error Health is a number.
net.client.on("Health", (health: string) => health);
// @ts-expect-error A client cannot broadcast.
net.client.emitAll("Ping");
// @ts-expect-error There is no such sender.
createNetwork({ messages: { Chat: { from: "player" } } });

const wire = createLoopback({ messages: { Buy: { from: "client", data: "u16" } } });
wire.join("Ada").emit("Buy", 7);
// @ts-expect-error The item is a number, though the literal has no `as const`.
wire.join("Bo").emit("Buy", "sword");
