import { createInput, createLoopback, createNetwork } from "@rbxts/keywire";
import { expectType } from "./expectType";

declare const player: Player;

const controls = {
	actions: { Jump: { replicate: true }, Move: { replicate: { perSecond: 30 } }, Local: {} },
	contexts: [{ name: "Gameplay", bindings: { Jump: ["Space"], Move: ["Thumbstick1"] } }],
} as const;
const net = createNetwork({ input: controls });

net.client.replicate(createInput(controls));
net.server.onAction("Move", (sender, event) => {
	expectType<Player>()(sender);
	expectType<Vector2>()(event.value);
});
expectType<boolean>()(net.server.getValue(player, "Jump"));
expectType<Vector2>()(createLoopback({ input: controls }).server.getValue("Ada", "Move"));
// @ts-expect-error: it is not replicated
net.server.getValue(player, "Local");
// @ts-expect-error: a misspelt action
net.server.onAction("Jmup", () => {});
