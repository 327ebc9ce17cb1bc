import type { CoderParts, Compile } from "./Coder";
import { allOfCoder } from "./kinds/allOf";
import { arrayCoder } from "./kinds/array";
import { booleanCoder } from "./kinds/boolean";
import { brickColorCoder } from "./kinds/brickColor";
import { bufferCoder } from "./kinds/buffer";
import { cframeCoder } from "./kinds/cframe";
import { choiceCoder } from "./kinds/choice";
import { color3Coder } from "./kinds/color3";
import { colorSequenceCoder } from "./kinds/colorSequence";
import { componentsCoder } from "./kinds/components";
import { constantCoder } from "./kinds/constant";
import { directionCoder } from "./kinds/direction";
import { enumCoder } from "./kinds/enum";
import { fixedNumberCoder } from "./kinds/fixedNumber";
import { instanceCoder } from "./kinds/instance";
import { integerCoder } from "./kinds/integer";
import { literalCoder } from "./kinds/literal";
import { numberRangeCoder } from "./kinds/numberRange";
import { numberSequenceCoder } from "./kinds/numberSequence";
import { optionalCoder } from "./kinds/optional";
import { refCoder } from "./kinds/ref";
import { stagedCoder } from "./kinds/staged";
import { steppedCoder } from "./kinds/stepped";
import { stringCoder } from "./kinds/string";
import { structCoder } from "./kinds/struct";
import { tupleCoder } from "./kinds/tuple";
import { udimCoder } from "./kinds/udim";
import { udim2Coder } from "./kinds/udim2";
import { unionCoder } from "./kinds/union";
import { unknownCoder } from "./kinds/unknown";
import { vector2Coder } from "./kinds/vector2";
import { vector3Coder } from "./kinds/vector3";
import { meteredMapCoder } from "./work/meteredMap";

/** The coder of each kind of node. Each is given only nodes of its own kind. */
export const CODERS: { readonly [kind: string]: (node: never, compile: Compile, isStored: boolean) => CoderParts } = {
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
	enum: enumCoder,
	buffer: bufferCoder,
	CFrame: cframeCoder,
	Color3: color3Coder,
	ColorSequence: colorSequenceCoder,
	NumberSequence: numberSequenceCoder,
	UDim: udimCoder,
	UDim2: udim2Coder,
	NumberRange: numberRangeCoder,
	BrickColor: brickColorCoder,
	Instance: instanceCoder,
	unknown: unknownCoder,
	Vector2: vector2Coder,
	Vector3: vector3Coder,
	components: componentsCoder,
	direction: directionCoder,
	struct: structCoder,
	array: arrayCoder,
	map: meteredMapCoder,
	constant: constantCoder,
	tuple: tupleCoder,
	union: unionCoder,
	choice: choiceCoder,
	allOf: allOfCoder,
	ref: refCoder,
	optional: optionalCoder,
};
