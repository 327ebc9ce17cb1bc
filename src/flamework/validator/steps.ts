import { addStep, decorator } from "./rules";

type Coerced = { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly message: string };

const step = (option: string, value: defined) => decorator((draft) => addStep(draft, option, value));

/** Conversions that `parseInto` and `from` try before any check. */
export const Coerce = {
	String: () => step("coerce", "string"),
	Number: () => step("coerce", "number"),
	Boolean: () => step("coerce", "boolean"),
	/** A value, or a function that makes one, for when there is none. */
	Default: (value: unknown) => decorator((draft) => (draft.default = value)),
	/** Gives a deeply frozen copy. */
	Readonly: () => decorator((draft) => (draft.freeze = true)),
	Custom: (convert: (value: unknown) => Coerced) =>
		step("coerce", (value: unknown): LuaTuple<[unknown, string?]> => {
			const result = convert(value);
			if (result.ok) return $tuple(result.value);
			return $tuple(undefined, result.message);
		}),
};

/** Changes to a value that has passed its checks, from the top down. The result has to pass them too. */
export const Transform = {
	Map: <T>(change: (value: T) => unknown) => step("transform", change),
	Trim: () => step("transform", "trim"),
	Lowercase: () => step("transform", "lowercase"),
	Uppercase: () => step("transform", "uppercase"),
	/** `index` counts from 0. */
	ArrayMap: <T>(change: (value: T, index: number) => unknown) =>
		step("transform", { each: (value: T, place: number) => change(value, place - 1) }),
};
