export type SchemaType =
	"u8"
	| "u16"
	| "u32"
	| "i8"
	| "i16"
	| "i32"
	| "f16"
	| "f32"
	| "f64"
	| "number"
	| "integer"
	| "boolean"
	| "string"
	| "literal"
	| "enum"
	| "buffer"
	| "CFrame"
	| "Color3"
	| "ColorSequence"
	| "NumberSequence"
	| "UDim"
	| "UDim2"
	| "NumberRange"
	| "BrickColor"
	| "Instance"
	| "unknown"
	| "any"
	| "Vector2"
	| "Vector3"
	| "struct"
	| "array"
	| "map"
	| "record"
	| "set"
	| "tuple"
	| "union"
	| "anyOf"
	| "oneOf"
	| "allOf"
	| "ref"

--- A table with a `type`, and the options of every type.
export type TypedSchema = {
	--- Also a short form, or the name of a definition.
	type: SchemaType | string,
	optional: boolean?,
	definitions: {}?,
	min: number?,
	max: number?,
	step: number?,
	finite: boolean?,
	unit: boolean?,
	position: unknown?,
	rotationBits: number?,
	count: ("bytes" | "characters" | string)?,
	utf8: boolean?,
	precise: boolean?,
	values: {}?,
	enum: (string | Enum | { GetEnumItems: any })?,
	fallback: string?,
	class: string?,
	fields: {}?,
	of: unknown?,
	key: unknown?,
	value: unknown?,
	items: {}?,
	rest: unknown?,
	tag: string?,
	variants: unknown?,
	name: string?,
	coerce: unknown?,
	default: unknown?,
	freeze: boolean?,
	readonly: boolean?,
	template: (string | { string })?,
	pattern: (string | { string })?,
	check: unknown?,
	transform: unknown?,
	message: unknown?,
}

--- A type name, a table with a `type`, or a table of fields. Any string or table passes, because Luau widens `"u8"` to
--- `string` in a schema that is kept in a variable. Keywire checks a schema as it reads it.
export type Schema = string | TypedSchema | {}
