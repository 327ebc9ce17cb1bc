import { createCodec, createVersionedCodec } from "@rbxts/keywire";

const saves = createVersionedCodec([
	{ schema: { coins: "u16" } },
	{ schema: { gold: "u32", name: "string" }, upgrade: (old) => ({ gold: old.coins, name: "" }) },
	{ schema: { purse: { gold: "u32" } }, upgrade: (old) => ({ purse: { gold: old.gold + old.name.size() } }) },
]);
const loaded = saves.adopt(1, saves.serialize({ purse: { gold: 1 } }).buffer);
export const gold: number = loaded.ok ? loaded.value.purse.gold : 0;

// @ts-expect-error Only the last version is written.
saves.serialize({ coins: 1 });

createVersionedCodec([
	{ schema: { coins: "u16" } },
	// @ts-expect-error The version before has no such field.
	{ schema: { gold: "u32" }, upgrade: (old) => ({ gold: old.gold }) },
]);

createCodec({
	aim: { type: "Vector3", unit: true },
	pose: { type: "CFrame", position: { type: "Vector3", of: "i16" }, rotationBits: 10 },
}).serialize({ aim: Vector3.xAxis, pose: CFrame.identity });

// @ts-expect-error A component is a number.
createCodec({ type: "Vector2", of: "string" });
