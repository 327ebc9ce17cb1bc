import { createLoopback } from "@rbxts/keywire";

const wire = createLoopback({
	definitions: { Score: "u16" },
	states: {
		Match: { data: { scores: { type: "map", key: "string", value: "Score" }, round: { type: "u8", default: 1 } } },
		Wallet: { data: { coins: "u32" }, perPlayer: true },
	},
});

wire.server.setState("Match", { scores: new Map([["Ada", 1]]) });
wire.server.setState("Wallet", { coins: 5 }, "Ada");
wire.join("Ada").onState("Match", (match, previous) => math.max(match.round, previous?.scores.get("Ada") ?? 0));
math.abs(wire.server.getState("Wallet", "Ada")?.coins ?? 0);

// @ts-expect-error A perPlayer state needs a player.
wire.server.setState("Wallet", { coins: 5 });
// @ts-expect-error A shared state takes none.
wire.server.getState("Match", "Ada");
// @ts-expect-error Coins are a number.
wire.server.setState("Wallet", { coins: "5" }, "Ada");
// @ts-expect-error There is no such state.
wire.join("Bo").getState("Mtach");
// @ts-expect-error The option is misspelt.
createLoopback({ states: { Wallet: { data: "u8", perplayer: true } } });
