import type { ArrayOptions } from "./kinds/array";
import type { BufferOptions } from "./kinds/buffer";
import type { CFrameOptions } from "./kinds/cframe";
import type { ChoiceOptions } from "./kinds/choice";
import type { ColorOptions } from "./kinds/color3";
import type { EnumOptions } from "./kinds/enum";
import type { InstanceOptions } from "./kinds/instance";
import type { LiteralOptions } from "./kinds/literal";
import type { MapOptions } from "./kinds/map";
import type { NumberOptions } from "./kinds/number";
import type { NumberRangeOptions } from "./kinds/numberRange";
import type { RecordOptions } from "./kinds/record";
import type { RefOptions } from "./kinds/ref";
import type { SetOptions } from "./kinds/set";
import type { StringOptions } from "./kinds/string";
import type { StructOptions } from "./kinds/struct";
import type { TupleOptions } from "./kinds/tuple";
import type { UnionOptions } from "./kinds/union";
import type { VectorOptions } from "./kinds/vector";
import type { PipelineOptions } from "./modifiers/options";
import type { SchemaClass } from "./SchemaClass";

export type NumberType = "u8" | "u16" | "u32" | "i8" | "i16" | "i32" | "f16" | "f32" | "f64" | "number" | "integer";

/** The options of each type, by its name. */
export interface TypeOptions extends Record<NumberType, NumberOptions> {
	boolean: object;
	string: StringOptions;
	literal: LiteralOptions;
	enum: EnumOptions;
	buffer: BufferOptions;
	CFrame: CFrameOptions;
	Color3: ColorOptions;
	ColorSequence: ColorOptions;
	NumberSequence: object;
	UDim: object;
	UDim2: object;
	NumberRange: NumberRangeOptions;
	BrickColor: object;
	Instance: InstanceOptions;
	unknown: object;
	any: object;
	Vector2: VectorOptions;
	Vector3: VectorOptions;
	struct: StructOptions;
	array: ArrayOptions;
	map: MapOptions;
	record: RecordOptions;
	set: SetOptions;
	tuple: TupleOptions;
	union: UnionOptions;
	anyOf: ChoiceOptions;
	oneOf: ChoiceOptions;
	allOf: ChoiceOptions;
	ref: RefOptions;
}

/** The options that every type takes. */
export interface CommonOptions {
	/** Whether the value may be nil. Default: false. */
	readonly optional?: boolean;
	/** Schemas that a `ref` can name: from this schema, from inside it, and from one another. */
	readonly definitions?: Fields;
}

/** The types that need no option, and so can be written as a bare name. */
export type TypeName = { [T in keyof TypeOptions]: object extends TypeOptions[T] ? T : never }[keyof TypeOptions];

/** What the functions in a schema of the type `T` are given. Where it is `never`, they declare it themselves. */
type Argument<T> = T extends NumberType ? number : T extends "string" ? string : T extends "boolean" ? boolean : never;

/** A table with a `type`. */
export type TypedSchema = {
	[T in keyof TypeOptions]: { readonly type: T } & TypeOptions[T] & CommonOptions & PipelineOptions<Argument<T>>;
}[keyof TypeOptions];

/** A struct's fields, by name. */
export interface Fields {
	readonly [name: string]: Schema;
}

/** A type name, a table with a `type`, a decorated class, or a table of fields, which is short for a struct. */
export type Schema = TypeName | TypedSchema | SchemaClass | (Fields & { readonly type?: undefined });
