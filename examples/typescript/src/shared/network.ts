import { createNetwork } from "@rbxts/keywire";
import { controls } from "shared/controls";
import * as compiled from "shared/generated";

/** Both sides import this, so they agree on the bytes. Every payload's type is inferred from it. */
export const network = createNetwork(
	{
		input: controls,
		messages: {
			Buy: { from: "client", data: { potions: "u8" }, reply: "boolean" },
		},
		states: {
			Wallet: { data: { coins: "u32", potions: "u32" }, perPlayer: true },
		},
	},
	{ compiled },
);
