import { createInput, createLoopback, createNetwork } from "@rbxts/keywire";

// @ts-expect-error: a misspelt key of the config
createInput({ actions: {}, context: [] });
// @ts-expect-error: a misspelt option of a context
createInput({ contexts: [{ name: "Menu", priorty: 100 }] });
// @ts-expect-error: a misspelt option of an action
createInput({ actions: { Jump: { type: "button", coolDown: 1 } } });
// @ts-expect-error: a misspelt option of a message
createNetwork({ messages: { Aim: { from: "client", unrelaible: true } } });
// @ts-expect-error: the same on the loopback
createLoopback({ messages: { Aim: { from: "client", dta: "u8" } } });

const input = createInput({ contexts: [{ name: "Gameplay", bindings: { Jump: ["Space"] } }] });
input.rebind("Gameplay", "Jump", "KBM", ["J", { chord: ["Ctrl", "J"] }]);
const pressed = input.capture({ device: "Gamepad" });
if (pressed.ok) input.rebind("Gameplay", "Jump", pressed.device, [pressed.binding]);
// @ts-expect-error: a misspelt context
input.rebind("Gamplay", "Jump", "KBM", []);
// @ts-expect-error: a misspelt key
input.rebind("Gameplay", "Jump", "KBM", ["Spcae"]);
