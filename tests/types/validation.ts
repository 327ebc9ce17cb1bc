import { createCodec } from "@rbxts/keywire";
import { expectType } from "./expectType";

const codec = createCodec({
	name: { type: "string", transform: ["trim", (text) => text.lower()] },
	coins: { type: "u32", coerce: true, default: 0, check: (coins) => coins % 2 === 0 },
	banned: { type: "boolean", optional: true, default: false },
	owner: { type: "string", template: "user:${int}" },
	path: { type: "string", template: "${string}/${boolean}", default: "a/true" },
	pets: { type: "array", of: { age: { type: "u8", default: () => 1 } } },
});

const result = codec.deserialize(codec.serialize({ name: "Ada", owner: "user:1", pets: [{}] }).buffer);
if (result.ok) {
	expectType<string>()(result.value.name);
	expectType<number>()(result.value.coins);
	expectType<boolean>()(result.value.banned);
	expectType<`user:${number}`>()(result.value.owner);
	expectType<`${string}/${boolean}`>()(result.value.path);
	expectType<number>()(result.value.pets[0].age);
}

// @ts-expect-error: name has no default
codec.serialize({ owner: "user:1", pets: [] });
// @ts-expect-error: only parse coerces
codec.serialize({ name: "Ada", coins: "2", owner: "user:1", pets: [] });
// @ts-expect-error: owner does not fit its template
codec.serialize({ name: "Ada", owner: "group:1", pets: [] });
// @ts-expect-error: there is no such transform
createCodec({ type: "string", transform: "trimm" });
