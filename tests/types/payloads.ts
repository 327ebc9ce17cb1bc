import { createNetwork } from "@rbxts/keywire";
import { expectType } from "./expectType";

declare const player: Player;

// A table literal needs no `as const`.
const { client, server } = createNetwork({
	messages: {
		Chat: { from: "client", data: { text: { type: "string", max: 200 } } },
		Health: { from: "server", data: "u8" },
		Path: { from: "both", data: { type: "array", of: "Vector3" } },
	},
});

// Listeners get the payload's type.
server.on("Chat", (sender, data) => {
	expectType<Player>()(sender);
	expectType<string>()(data.text);
	// @ts-expect-error: the schema has no such field
	print(data.txet);
});
client.on("Health", (health) => expectType<number>()(health));
client.on("Path", (path) => expectType<Vector3>()(path[0]));

// Senders must give it.
client.emit("Chat", { text: "hello" });
client.emit("Path", [Vector3.zero]);
server.emit(player, "Health", 100);
server.emitAll("Path", []);
// @ts-expect-error: text is a string
client.emit("Chat", { text: 5 });
// @ts-expect-error: the items are Vector3s
server.emitAll("Path", [Vector2.zero]);
