import { createCodec } from "@rbxts/keywire";
import { expectType } from "./expectType";

declare const bytes: buffer;

const result = createCodec({
	team: { type: "literal", values: ["Red", 2, false] },
	key: { type: "enum", enum: "KeyCode" },
	part: { type: "Instance", class: "BasePart", optional: true },
	owner: "Instance",
	extra: "unknown",
	raw: { type: "buffer", max: 8 },
	pose: "CFrame",
	tint: { type: "Color3", precise: true },
	look: { fade: "ColorSequence", size: "NumberSequence", life: "NumberRange", brick: "BrickColor" },
	layout: { pad: "UDim", at: "UDim2" },
}).deserialize(bytes);

if (result.ok) {
	const { value } = result;
	expectType<"Red" | 2 | false>()(value.team);
	expectType<Enum.KeyCode>()(value.key);
	expectType<BasePart | undefined>()(value.part);
	expectType<Instance>()(value.owner);
	expectType<unknown>()(value.extra);
	expectType<buffer>()(value.raw);
	expectType<CFrame>()(value.pose);
	expectType<Color3>()(value.tint);
	expectType<{ fade: ColorSequence; size: NumberSequence; life: NumberRange; brick: BrickColor }>()(value.look);
	expectType<{ pad: UDim; at: UDim2 }>()(value.layout);
}

createCodec({ extra: "any", more: { type: "unknown" } }).serialize({});

// @ts-expect-error: Green is not listed
createCodec({ type: "literal", values: ["Red", "Blue"] }).serialize("Green");
// @ts-expect-error: the item is of another enum
createCodec({ type: "enum", enum: "KeyCode" }).serialize(Enum.Material.Wood);
// @ts-expect-error: there is no such enum
createCodec({ type: "enum", enum: "Keycode" });
// @ts-expect-error: there is no such class
createCodec({ type: "Instance", class: "Prat" });
createCodec({ type: "enum", enum: Enum.Material }).serialize(Enum.Material.Wood);
// @ts-expect-error: the item is of another enum
createCodec({ type: "enum", enum: Enum.KeyCode }).serialize(Enum.Material.Wood);
