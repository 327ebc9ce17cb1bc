import type { SerializerMetadata } from "@rbxts/flamework-binary-serializer";
import type { Literal } from "../../schema/kinds/literal";
import type { TypeName } from "../../schema/Schema";

/** What the transformer writes for a `TypeMetadata`. The order of members and fields is the compiler's, and varies. */
export type Metadata =
	| readonly ["named", TypeName]
	| readonly ["optional" | "array" | "set" | "record", Metadata]
	| readonly ["literal", ReadonlyArray<Literal>]
	| readonly ["enum", ReadonlyArray<string>]
	| readonly ["Instance", string | undefined]
	| readonly ["map", Metadata, Metadata]
	| readonly ["tuple", ReadonlyArray<Metadata>, Metadata?]
	| readonly ["struct", FieldsMetadata]
	| readonly ["union", ReadonlyArray<Metadata>, tags: ReadonlyArray<string>]
	| readonly ["anyOf", ReadonlyArray<Metadata>];

export type FieldsMetadata = ReadonlyArray<readonly [name: string, Metadata]>;

interface Datatypes {
	buffer: buffer;
	BrickColor: BrickColor;
	CFrame: CFrame;
	Color3: Color3;
	ColorSequence: ColorSequence;
	NumberRange: NumberRange;
	NumberSequence: NumberSequence;
	UDim: UDim;
	UDim2: UDim2;
	Vector2: Vector2;
	Vector3: Vector3;
}

type NameIn<Table, T> = { [Name in keyof Table]: [T] extends [Table[Name]] ? Name : never }[keyof Table];

/** The classes that an Instance type is or inherits from. */
type Ancestry<T> = { [Key in keyof T]: Key extends `_nominal_${infer Name}` ? Name : never }[keyof T &
	`_nominal_${string}`] &
	keyof Instances;
type Deepest<All, Name = All> = Name extends keyof Instances
	? [All] extends [Ancestry<Instances[Name]>]
		? Name
		: never
	: never;
type ClassOf<T> = [Deepest<Ancestry<T>>] extends [never] ? undefined : Deepest<Ancestry<T>>;

type EnumsOf<T> = T extends EnumItem ? ExtractKeys<Enums, T["EnumType"]> : never;
type Members<T> = T extends unknown ? TypeMetadata<T> : never;
type Field<T, Key extends keyof T> = Key extends unknown ? [Key, TypeMetadata<T[Key]>] : never;

export type ListMetadata<T extends ReadonlyArray<unknown>, Items extends unknown[] = []> = T extends readonly []
	? ["tuple", Items]
	: "0" extends keyof T
		? T extends readonly [unknown?, ...infer Rest]
			? ListMetadata<Rest, [...Items, TypeMetadata<T[0]>]>
			: never
		: Items extends []
			? ["array", TypeMetadata<T[number]>]
			: ["tuple", Items, TypeMetadata<T[number]>];

/** The metadata of `T` for each kind that the serializer can take it for. */
interface ByKind<T> {
	literal: undefined extends T ? ["optional", ["literal", NonNullable<T>[]]] : ["literal", T[]];
	optional: ["optional", TypeMetadata<NonNullable<T>>];
	packed: [T] extends [{ _packed?: [infer Inner] }] ? TypeMetadata<Inner> : never;
	enum: ["enum", EnumsOf<T>[]];
	map: [T] extends [ReadonlyMap<infer Key, infer Value>] ? ["map", TypeMetadata<Key>, TypeMetadata<Value>] : never;
	set: [T] extends [ReadonlySet<infer Item>] ? ["set", TypeMetadata<Item>] : never;
	union: ["union", Members<T>[], (SerializerMetadata<T> extends { 1: infer Tag } ? Tag : never)[]];
	guard_union: ["anyOf", Members<T>[]];
	blob: [T] extends [Instance] ? ["Instance", ClassOf<T>] : ["named", "unknown"];
	object_raw: ["struct", Field<T, keyof T>[]];
}

type OfKind<T, Kind> = [Kind] extends ["packed"]
	? ByKind<T>["packed"]
	: [T] extends [Datatypes[keyof Datatypes]]
		? [NameIn<Datatypes, T>] extends [never]
			? ["anyOf", Members<T>[]]
			: ["named", NameIn<Datatypes, T>]
		: [T] extends [ReadonlyArray<unknown>]
			? IsOne<T> extends true
				? ListMetadata<T>
				: ["anyOf", Members<T>[]]
			: [Kind] extends [keyof ByKind<T>]
				? ByKind<T>[Kind]
				: ["named", Kind];

type IsOne<T, All = T> = T extends unknown ? ([All] extends [T] ? true : false) : never;

/**
 * The description of `T` that the macros ask the transformer for. `SerializerMetadata` says what each part is, but is
 * asked one level at a time: on its own it calls an Instance or a Vector2 a blob, which a receiver could not check.
 */
export type TypeMetadata<T> = unknown extends T
	? ["named", "unknown"]
	: string extends keyof T
		? ["record", TypeMetadata<T[keyof T & string]>]
		: SerializerMetadata<T> extends { 0: infer Kind }
			? OfKind<T, Kind>
			: never;
