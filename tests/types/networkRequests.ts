import { createNetwork, InvokeFailure } from "@rbxts/keywire";

declare const player: Player;

const net = createNetwork({
	messages: {
		Buy: { from: "client", data: "u16", reply: "boolean", timeout: 5, rate: { perSecond: 2 } },
		Confirm: { from: "server", data: "string", reply: { accepted: "boolean" } },
		Ready: { from: "client", reply: true },
		Aim: { from: "client", data: "Vector3", unreliable: true },
	},
});

const bought = net.client.invoke("Buy", 7);
if (bought.ok) print(bought.value satisfies boolean);
else print(bought.code satisfies InvokeFailure);
net.client.invoke("Ready");
net.server.setCallback("Buy", (buyer, item) => buyer.UserId > item).Disconnect();
net.server.setCallback("Ready", () => {});
net.client.setCallback("Confirm", (question) => ({ accepted: question.size() > 0 }));
const confirmed = net.server.invoke(player, "Confirm", "Trade?");
if (confirmed.ok) print(confirmed.value.accepted satisfies boolean);

// @ts-expect-error A result has a value only when it is ok.
print(net.client.invoke("Buy", 7).value);
// @ts-expect-error The item is a number.
net.client.invoke("Buy", "sword");
// @ts-expect-error The answer is a boolean.
net.server.setCallback("Buy", () => "yes");
// @ts-expect-error Buy needs an answer.
net.server.setCallback("Buy", () => {});
// @ts-expect-error A request is invoked, not emitted.
net.client.emit("Buy", 7);
// @ts-expect-error A request has a callback, not listeners.
net.server.on("Buy", () => {});
// @ts-expect-error Aim has no reply.
net.client.invoke("Aim", Vector3.zero);
// @ts-expect-error Only the server asks Confirm.
net.client.invoke("Confirm", "Trade?");
// @ts-expect-error The server asks one player at a time.
net.server.invoke([player], "Confirm", "Trade?");
