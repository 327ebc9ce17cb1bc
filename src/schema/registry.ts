import { allOfKind } from "./kinds/allOf";
import { arrayKind } from "./kinds/array";
import { booleanKind } from "./kinds/boolean";
import { choiceKind } from "./kinds/choice";
import { literalKind } from "./kinds/literal";
import { mapKind } from "./kinds/map";
import { numberKind } from "./kinds/number";
import { recordKind } from "./kinds/record";
import { refKind } from "./kinds/ref";
import { setKind } from "./kinds/set";
import { stringKind } from "./kinds/string";
import { structKind } from "./kinds/struct";
import { tupleKind } from "./kinds/tuple";
import { unionKind } from "./kinds/union";
import { vectorKind } from "./kinds/vector";
import { definitionsModifier } from "./modifiers/definitions";
import { checkModifier } from "./modifiers/check";
import { coerceModifier } from "./modifiers/coerce";
import { defaultModifier } from "./modifiers/default";
import { freezeModifier } from "./modifiers/freeze";
import { messageModifier } from "./modifiers/message";
import { optionalModifier } from "./modifiers/optional";
import { transformModifier } from "./modifiers/transform";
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
	map: mapKind,
	record: recordKind,
	set: setKind,
	tuple: tupleKind,
	union: unionKind,
	anyOf: choiceKind,
	oneOf: choiceKind,
	allOf: allOfKind,
	ref: refKind,
};

/** The options that every type takes. Each wraps those before it, so the last is the first to see a value. */
export const MODIFIERS: ReadonlyArray<Modifier> = [
	definitionsModifier,
	messageModifier,
	checkModifier,
	transformModifier,
	freezeModifier,
	optionalModifier,
	defaultModifier,
	coerceModifier,
];
