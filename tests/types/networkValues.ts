import { createLoopback, createNetwork, InferMessages } from "@rbxts/keywire";
import { expectType } from "./expectType";

declare const player: Player;

const NOTE = { type: "string", optional: true } as const;
const net = createNetwork({
	messageStats: true,
	messages: {
		Hit: { from: "both", args: ["u8", NOTE, "Vector3", NOTE] },
		Roll: { from: "server", args: ["boolean", { type: "u8", default: 6 }] },
		Buy: { from: "both", args: ["u16", "u8"], replies: ["boolean", NOTE] },
		Price: { from: "client", args: ["u16", "u8"], reply: "u32" },
		Find: { from: "client", data: "string", replies: [NOTE, NOTE] },
		Aim: { from: "client", data: "Vector3", unreliable: "latest" },
		Pair: { from: "client", data: { type: "tuple", items: ["u8", "u8"] } },
	},
});

net.client.emit("Hit", 25, undefined, Vector3.zero);
net.client.emit("Pair", [1, 2]);
net.server.emit(player, "Hit", 25, "a", Vector3.zero, "b");
net.server.emitAll("Roll", true);
net.server.emitExcept([player], "Roll", true, 3);
net.client.on("Roll", (_, sides) => expectType<number>()(sides));
net.server.on("Pair", (_, pair) => expectType<number>()(pair[1]));
net.server.once("Hit", (from, damage, note, position) => {
	expectType<Player>()(from);
	expectType<number>()(damage);
	expectType<string | undefined>()(note);
	expectType<Vector3>()(position);
});

net.server.setCallback("Buy", (_, item, count) => (item > count ? $tuple(true) : $tuple(false, "sold out")));
net.server.setCallback("Price", (_, item, count) => item * count);
net.server.setCallback("Find", () => {});
const [bought, why] = net.client.call("Buy", 7, 1);
expectType<boolean>()(bought);
expectType<string | undefined>()(why);
expectType<number>()(net.client.call("Price", 7, 1));
expectType<boolean>()(net.server.call(player, "Buy", 7, 1)[0]);
const result = net.client.invoke("Buy", 7, 1);
if (result.ok) expectType<[boolean, string | undefined]>()(result.values);
const price = net.client.invoke("Price", 7, 1);
if (price.ok) expectType<number>()(price.value);

for (const [from, direction] of net.server.poll("Aim")) print(from.UserId, direction.X);
for (const [index, isFair, sides] of net.client.poll("Roll")) print(index + sides, isFair satisfies boolean);
net.server.use({ stage: "receive", messages: ["Buy"], handler: ({ data, updateData }) => updateData([data[0], 1]) });
expectType<number | undefined>()(net.server.getStats().messages?.Hit.bytesSent);

const wire = createLoopback({ messages: { Move: { from: "client", args: ["i8", "i8"] } } });
wire.join("Ada").emit("Move", 1, -1);
for (const [, x, y] of wire.server.poll("Move")) print(x + y);

// @ts-expect-error The position is missing.
net.client.emit("Hit", 25, "a");
// @ts-expect-error The values go one by one.
net.client.invoke("Buy", [7, 1]);
// @ts-expect-error Aim has one value.
net.client.emit("Aim", Vector3.zero, 1);
// @ts-expect-error The count is a number.
net.client.call("Buy", 7, "one");
// @ts-expect-error Several replies are `values`.
if (result.ok) print(result.value);
// @ts-expect-error An array is one value.
net.server.setCallback("Buy", () => [true, "a"] as [boolean, string]);
// @ts-expect-error The first reply is needed.
net.server.setCallback("Buy", () => {});
// @ts-expect-error A request is not polled.
net.server.poll("Buy");
// @ts-expect-error Only the server gets Aim.
net.client.poll("Aim");
// @ts-expect-error Aim has no reply.
net.client.call("Aim", Vector3.zero);

// A function can be generic in the name of a message that has one value.
const messages = {
	Score: { from: "server", data: "u8" },
	Title: { from: "server", data: "string" },
} as const;
type Plain = InferMessages<typeof messages>;
const plain = createNetwork({ messages });
export function listen<Name extends "Score" | "Title">(name: Name, listener: (data: Plain[Name]["data"]) => void) {
	return plain.client.on(name, listener);
}
