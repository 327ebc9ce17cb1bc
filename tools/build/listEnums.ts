import fs from "node:fs";

const ITEM = /Name: "([^"]+)";\s+Value: (-?\d+);\s+EnumType: typeof globalThis\.Enum\.(\w+);/g;

/** A Luau module that maps the name of each of Roblox's enums to its items, written as `Name=Value,`. */
export function listEnums(): string {
	const declarations = fs.readFileSync(require.resolve("@rbxts/types/include/generated/enums.d.ts"), "utf8");
	const enums = new Map<string, string>();
	for (const [, item, value, name] of declarations.matchAll(ITEM)) {
		enums.set(name, `${enums.get(name) ?? ""}${item}=${value},`);
	}
	if (!enums.has("KeyCode")) throw new Error("@rbxts/types no longer declares its enums in the expected form.");
	return `return {\n${[...enums].map(([name, items]) => `${name} = "${items}",\n`).join("")}}`;
}
