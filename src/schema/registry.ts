import { arrayKind } from "./kinds/array";
import { booleanKind } from "./kinds/boolean";
import { literalKind } from "./kinds/literal";
import { numberKind } from "./kinds/number";
import { stringKind } from "./kinds/string";
import { structKind } from "./kinds/struct";
import { vectorKind } from "./kinds/vector";
import { optionalModifier } from "./modifiers/optional";
import type { Kind, Modifier } from "./Node";

/** Every `type` that a schema can name. */
export const KINDS: { readonly [name: string]: Kind | undefined } = {
	u8: numberKind,
	u16: numberKind,
	u32: numberKind,
	i8: numberKind,
	i16: numberKind,
	i32: numberKind,
	f16: numberKind,
	f32: numberKind,
	f64: numberKind,
	number: numberKind,
	integer: numberKind,
	boolean: booleanKind,
	string: stringKind,
	literal: literalKind,
	Vector2: vectorKind,
	Vector3: vectorKind,
	struct: structKind,
	array: arrayKind,
};

/** The options that every type takes. Each wraps those before it, so the last is the first to see a value. */
export const MODIFIERS: ReadonlyArray<Modifier> = [optionalModifier];
