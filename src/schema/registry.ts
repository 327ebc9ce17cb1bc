import { allOfKind } from "./kinds/allOf";
import { arrayKind } from "./kinds/array";
import { booleanKind } from "./kinds/boolean";
import { brickColorKind } from "./kinds/brickColor";
import { bufferKind } from "./kinds/buffer";
import { cframeKind } from "./kinds/cframe";
import { choiceKind } from "./kinds/choice";
import { color3Kind } from "./kinds/color3";
import { colorSequenceKind } from "./kinds/colorSequence";
import { enumKind } from "./kinds/enum";
import { instanceKind } from "./kinds/instance";
import { literalKind } from "./kinds/literal";
import { mapKind } from "./kinds/map";
import { numberKind } from "./kinds/number";
import { numberRangeKind } from "./kinds/numberRange";
import { numberSequenceKind } from "./kinds/numberSequence";
import { recordKind } from "./kinds/record";
import { refKind } from "./kinds/ref";
import { setKind } from "./kinds/set";
import { stringKind } from "./kinds/string";
import { structKind } from "./kinds/struct";
import { tupleKind } from "./kinds/tuple";
import { udimKind } from "./kinds/udim";
import { udim2Kind } from "./kinds/udim2";
import { unionKind } from "./kinds/union";
import { unknownKind } from "./kinds/unknown";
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
	enum: enumKind,
	buffer: bufferKind,
	CFrame: cframeKind,
	Color3: color3Kind,
	ColorSequence: colorSequenceKind,
	NumberSequence: numberSequenceKind,
	UDim: udimKind,
	UDim2: udim2Kind,
	NumberRange: numberRangeKind,
	BrickColor: brickColorKind,
	Instance: instanceKind,
	unknown: unknownKind,
	any: unknownKind,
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
