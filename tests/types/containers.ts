import type { Infer, Schema } from "@rbxts/keywire";
import { expectType } from "./expectType";

declare function valueOf<const S extends Schema>(schema: S): Infer<S>;

expectType<Map<Instance, number>>()(valueOf({ type: "map", key: { type: "Instance", optional: true }, value: "u8" }));
expectType<Map<number, string>>()(valueOf({ type: "map", key: "u8", value: "string" }));
expectType<Set<string>>()(valueOf({ type: "set", of: "string" }));
expectType<Record<string, boolean>>()(valueOf({ type: "record", value: "boolean" }));
expectType<[number, string | undefined, ...boolean[]]>()(
	valueOf({ type: "tuple", items: ["u8", { type: "string", optional: true }], rest: "boolean" }),
);
expectType<{ kind: "Hit"; damage: number } | { kind: "Miss" }>()(
	valueOf({ type: "union", tag: "kind", variants: { Hit: { damage: "u8" }, Miss: {} } }),
);
expectType<{ ok: true; id: number } | { ok: false }>()(
	valueOf({
		type: "union",
		tag: "ok",
		variants: [
			{ value: true, fields: { id: "u8" } },
			{ value: false, fields: {} },
		],
	}),
);
expectType<number | string>()(valueOf({ type: "anyOf", of: ["u8", "string"] }));
expectType<number | boolean>()(valueOf({ type: "oneOf", of: ["u8", "boolean"] }));
expectType<{ a: number; b: string }>()(valueOf({ type: "allOf", of: [{ a: "u8" }, { b: "string" }] }));

const tree = valueOf({
	type: "ref",
	name: "Tree",
	definitions: { Tree: { id: "u8", children: { type: "array", of: { type: "ref", name: "Tree" } } } },
});
expectType<number>()(tree.children[0].children[0].id);

const json = valueOf({
	type: "ref",
	name: "Json",
	definitions: { Json: { type: "anyOf", of: ["number", { type: "array", of: { type: "ref", name: "Json" } }] } },
});
type Json = number | Json[];
expectType<Json>()(json);

// @ts-expect-error: a map needs a key
valueOf({ type: "map", value: "u8" });

const chain = valueOf({
	type: "ref",
	name: "Link",
	definitions: { Link: { type: "tuple", items: ["u8", { type: "ref", name: "Link", optional: true }] } },
});
expectType<number | undefined>()(chain[1]?.[0]);
