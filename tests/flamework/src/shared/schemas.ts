import type { DataType } from "@rbxts/flamework-binary-serializer";
import { Codec, createCodec } from "@rbxts/keywire";
import { schemaOf, TypeMetadata } from "@rbxts/keywire/flamework";
import { Modding } from "@flamework/core";

type Tagged<Name, Value> = { type: Name; value: Value };

interface Flags extends Record<"a" | "b" | "c" | "d" | "e" | "f" | "g" | "h", boolean> {
	num: DataType.i8;
	i?: boolean;
}

/** A field for each feature of flamework-binary-serializer's demo type. tests/specs/oracle/demo.luau has it by hand. */
interface Demo {
	optional?: boolean;
	f64: number;
	f32: DataType.f32;
	u8: DataType.u8;
	u16: DataType.u16;
	u32: DataType.u32;
	i8: DataType.i8;
	i16: DataType.i16;
	i32: DataType.i32;
	vector: Vector3;
	cframe: CFrame;
	color3: Color3;
	colorSequence: ColorSequence;
	numberSequence: NumberSequence;
	enum: Enum.KeyCode;
	boolean: boolean;
	string: string;
	array: number[];
	union: Tagged<"string", string> | Tagged<"number", number> | Tagged<"boolean", boolean>;
	unionOfStrings: "a" | "b" | "c" | "d" | "e" | "a long name that is never sent";
	unionOfPrimitives: 1 | 2 | "a" | "b" | true | undefined;
	tuple: [string, number, boolean];
	tupleWithRest: [string, number, boolean, ...string[]];
	blob: Instance;
	unknown: unknown;
	map: Map<Instance, boolean>;
	set: Set<Tagged<"string", string> | Tagged<"number", number>>;
	packed: DataType.Packed<Flags>;
}

export const demo: Codec<Demo> = createCodec(schemaOf<Demo>());

export const beyond = {
	part: schemaOf<BasePart>(),
	maybeModel: schemaOf<Model | undefined>(),
	datatypes: schemaOf<[Vector2, UDim2, buffer]>(),
	either: schemaOf<CFrame | Color3>(),
	list: schemaOf<ReadonlyArray<DataType.u8>>(),
	shortTuple: schemaOf<[string, boolean?]>(),
	record: schemaOf<Record<string, DataType.u16>>(),
	typed: schemaOf<{ type: string }>(),
	maybeStruct: schemaOf<{ x: DataType.f64 } | undefined>(),
	result: schemaOf<{ ok: true; value: string } | { ok: false }>(),
	mixed: schemaOf<string | boolean | Enum.Axis>(),
	growing: schemaOf<{ a: string } | { a: string; b: string }>(),
};

interface Forward {
	first: DataType.u8;
	second: { x: string } | { y: number };
	third: { kind: "p"; form: 1 } | { kind: "q"; form: 2 };
}

interface Backward {
	third: { form: 2; kind: "q" } | { form: 1; kind: "p" };
	second: { y: number } | { x: string };
	first: DataType.u8;
}

export const forward = { metadata: Modding.inspect<TypeMetadata<Forward>>(), schema: schemaOf<Forward>() };
export const backward = { metadata: Modding.inspect<TypeMetadata<Backward>>(), schema: schemaOf<Backward>() };
export const demoMetadata: unknown = Modding.inspect<TypeMetadata<Demo>>();
