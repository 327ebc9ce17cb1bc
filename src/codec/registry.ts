import type { CoderParts, Compile } from "./Coder";
import { allOfCoder } from "./kinds/allOf";
import { arrayCoder } from "./kinds/array";
import { booleanCoder } from "./kinds/boolean";
import { choiceCoder } from "./kinds/choice";
import { constantCoder } from "./kinds/constant";
import { fixedNumberCoder } from "./kinds/fixedNumber";
import { integerCoder } from "./kinds/integer";
import { literalCoder } from "./kinds/literal";
import { mapCoder } from "./kinds/map";
import { optionalCoder } from "./kinds/optional";
import { refCoder } from "./kinds/ref";
import { stagedCoder } from "./kinds/staged";
import { steppedCoder } from "./kinds/stepped";
import { stringCoder } from "./kinds/string";
import { structCoder } from "./kinds/struct";
import { tupleCoder } from "./kinds/tuple";
import { unionCoder } from "./kinds/union";
import { vector2Coder } from "./kinds/vector2";
import { vector3Coder } from "./kinds/vector3";

/** The coder of each kind of node. Each is given only nodes of its own kind. */
export const CODERS: { readonly [kind: string]: (node: never, compile: Compile) => CoderParts } = {
	u8: fixedNumberCoder,
	u16: fixedNumberCoder,
	u32: fixedNumberCoder,
	i8: fixedNumberCoder,
	i16: fixedNumberCoder,
	i32: fixedNumberCoder,
	f16: fixedNumberCoder,
	f32: fixedNumberCoder,
	f64: fixedNumberCoder,
	integer: integerCoder,
	stepped: steppedCoder,
	staged: stagedCoder,
	boolean: booleanCoder,
	string: stringCoder,
	literal: literalCoder,
	Vector2: vector2Coder,
	Vector3: vector3Coder,
	struct: structCoder,
	array: arrayCoder,
	map: mapCoder,
	constant: constantCoder,
	tuple: tupleCoder,
	union: unionCoder,
	choice: choiceCoder,
	allOf: allOfCoder,
	ref: refCoder,
	optional: optionalCoder,
};
