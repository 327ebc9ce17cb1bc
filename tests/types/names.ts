import { createCodec, createLoopback, createNetwork, Infer, InferInput, Schema } from "@rbxts/keywire";
import { expectType } from "./expectType";

declare function valueOf<const S extends Schema>(schema: S): Infer<S>;

expectType<number | undefined>()(valueOf("u8?"));
expectType<Array<number | undefined>>()(valueOf("u8?[]"));
expectType<string[][] | undefined>()(valueOf("string[][]?"));
expectType<boolean[][][]>()(valueOf("boolean[][][]"));
expectType<Player[]>()(valueOf({ type: "Player[]", max: 8 }));
expectType<{ by?: Player; at: Vector3[] }>()(valueOf({ by: "Player?", at: "Vector3[]" }));
expectType<{ level: number }>()(valueOf({ level: { type: "u8?", default: 1 } }));
expectType<string>()(valueOf({ type: "string", count: "characters" }));
// @ts-expect-error: no such type
createCodec("u9[]");
// @ts-expect-error: no such unit
createCodec({ type: "string", count: "letters" });

interface Item {
	id: number;
	note?: string;
	amount: number;
}

interface Tree {
	item: Item;
	children: Tree[];
	next?: Tree;
}

const definitions = {
	Note: "string?",
	Item: { id: "u16", note: "Note", amount: { type: "u8", default: 1 } },
	Tree: { item: "Item", children: "Tree[]", next: "Tree?" },
} as const;

declare const named: Infer<"Tree", typeof definitions>;
declare const given: InferInput<"Item", typeof definitions>;
expectType<Tree>()(named);
expectType<{ id: number; note?: string; amount?: number }>()(given);

const net = createNetwork({
	definitions,
	messages: {
		Bag: { from: "server", data: "Item[]" },
		Grow: { from: "client", data: { type: "map", key: "u8", value: "Tree" }, reply: "Item?" },
		Level: { from: "client", data: { type: "u8", check: (level) => level > 0 } },
	},
});
net.client.on("Bag", (bag) => expectType<Item[]>()(bag));
net.server.emitAll("Bag", [{ id: 1 }]);
net.server.setCallback("Grow", (_, trees) => trees.get(1)?.children[0].item);
// @ts-expect-error: an id is a number
net.server.emitAll("Bag", [{ id: "1" }]);
// @ts-expect-error: no such definition
createNetwork({ definitions, messages: { Bag: { from: "server", data: "Itme[]" } } });
// @ts-expect-error: nor inside another
createLoopback({ definitions: { Bag: { items: "Itme[]" } }, messages: {} });

const inline = createLoopback({
	definitions: { Level: { type: "u8", check: (level) => level > 0 }, Levels: "Level[]" },
	messages: { Levels: { from: "client", data: "Levels" } },
});
inline.server.on("Levels", (_, levels) => expectType<number[]>()(levels));

const result = createCodec({ type: "Tree", definitions }).parse({});
if (result.ok) expectType<Tree>()(result.value);
createCodec({ definitions: "u8" }).serialize({ definitions: 1 });
