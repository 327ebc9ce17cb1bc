import { createControlsMenu, createInput, driveCharacter, syncBindings } from "@rbxts/keywire";
import { controls } from "shared/controls";
import { network } from "shared/network";

const client = network.client;
const input = createInput(controls);

driveCharacter(input, { jump: "Jump" });
createControlsMenu(input);
syncBindings(input);

client.replicate(input);
client.onState("Wallet", ({ coins, potions }) => print(`Coins: ${coins}, potions: ${potions}`));

input.onStarted("Buy", () => {
	const result = client.invoke("Buy", { potions: 1 });
	if (!result.ok) warn(`The shop did not answer: ${result.code}`);
	else print(result.value ? "You bought a potion." : "Jump for more coins.");
});
