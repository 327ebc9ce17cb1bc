import { storeBindings } from "@rbxts/keywire";
import { controls } from "shared/controls";
import { network } from "shared/network";

const POTION_PRICE = 2;

storeBindings(controls);

const server = network.server;

/** Changes a player's wallet, unless they cannot afford it. */
function trade(player: Player, coins: number, potions: number): boolean {
	const before = server.getState("Wallet", player) ?? { coins: 0, potions: 0 };
	const after = { coins: before.coins + coins, potions: before.potions + potions };
	if (after.coins < 0) return false;
	server.setState("Wallet", after, player);
	return true;
}

server.onAction("Jump", (player, event) => {
	if (event.phase === "Started") trade(player, 1, 0);
});

server.setCallback("Buy", (player, { potions }) => trade(player, -potions * POTION_PRICE, potions));
