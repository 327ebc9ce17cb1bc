import type { Schema } from "../../schema/types";
import { adopt, Predicate, toSchema } from "./members";
import { addStep, decorator, Draft } from "./rules";

/** Sets the type, unless another decorator has given a more exact one. */
function imply(draft: Draft, name: string): void {
	if (draft.type === "unknown") draft.type = name;
}

function bound(option: "min" | "max", impliedType: string) {
	return (limit: number) =>
		decorator((draft) => {
			imply(draft, impliedType);
			draft[option] = limit;
		});
}

/** Any schema, such as `"u8"` or `"Vector3"`. It is how a property gets a compact form on the wire. */
export const Is = (schema: Schema) => decorator((draft) => adopt(draft, toSchema(schema)));

export const IsString = () => decorator((draft) => (draft.type = "string"));
export const IsNumber = () => decorator((draft) => imply(draft, "number"));
export const IsInteger = () =>
	decorator((draft) => {
		// A type from `Is` is the more exact, and its bounds must not be lost.
		if (draft.type === "unknown" || draft.type === "number") draft.type = "integer";
		else
			addStep(
				draft,
				"check",
				(value: unknown) => (typeIs(value, "number") && value % 1 === 0) || "must be a whole number.",
			);
	});
export const IsBoolean = () => decorator((draft) => (draft.type = "boolean"));
export const IsOptional = () => decorator((draft) => (draft.optional = true));
/** Refuses a value unless it and every table in it are frozen. */
export const IsReadonly = () => decorator((draft) => (draft.readonly = true));

export const Min = bound("min", "number");
export const Max = bound("max", "number");
/** In bytes. */
export const MinLength = bound("min", "string");
export const MaxLength = bound("max", "string");

export const IsLiteral = (...values: Array<string | number | boolean>) =>
	decorator((draft) => adopt(draft, { type: "literal", values }));

/** A string of a shape such as `"user:${int}"`. */
export const IsTemplateLiteral = (template: string) =>
	decorator((draft) => {
		draft.type = "string";
		addStep(draft, "template", template);
	});

/** For a decorator of your own. `name` is for the reader of your code. */
export const ValidateBy = (name: string, predicate: Predicate) =>
	decorator((draft) => addStep(draft, "check", predicate));
