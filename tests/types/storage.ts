import { createInput, storeBindings, syncBindings, SyncStatus } from "@rbxts/keywire";

const controls = { contexts: [{ name: "Play", bindings: { Jump: ["Space"] } }] } as const;

storeBindings(controls, { load: (player) => player.GetAttribute("Save"), save: (_, save) => print(save.version) });
// @ts-expect-error An interval is a number of seconds.
storeBindings(controls, { interval: "6" });

export const status: SyncStatus = syncBindings(createInput(controls)).status;
// @ts-expect-error It takes the handle, not the config.
syncBindings(controls);
