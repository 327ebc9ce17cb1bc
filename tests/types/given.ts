import { createCodec, createLoopback } from "@rbxts/keywire";

const { server } = createLoopback({
	messages: {
		Buy: { from: "client", reply: { type: "literal", values: ["ok", "poor"] } },
		Sell: {
			from: "client",
			reply: {
				type: "union",
				tag: "ok",
				variants: [
					{ value: true, fields: { coins: "u8" } },
					{ value: false, fields: {} },
				],
			},
		},
		Bag: { from: "server", data: { ids: "u8[]", seen: { type: "set", of: "u8" } } },
	},
});

server.setCallback("Buy", () => "ok");
server.setCallback("Sell", () => ({ ok: true, coins: 1 }));
// @ts-expect-error: not one of the answers
server.setCallback("Buy", () => "no");
// @ts-expect-error: this variant has coins
server.setCallback("Sell", () => ({ ok: true }));

declare const ids: ReadonlyArray<number>;
declare const seen: ReadonlySet<number>;
declare const pair: readonly [number, string];
server.emitAll("Bag", { ids, seen });
createCodec("u8[]").serialize(ids);
createCodec({ type: "tuple", items: ["u8", "string"] }).serialize(pair);

// A message's `given` type can still be changed in place.
declare const draft: import("@rbxts/keywire").InferMessages<{ Ids: { from: "client"; data: "u8[]" } }>["Ids"]["given"];
draft.push(1);
