type OneOrMore<T> = T | ReadonlyArray<T>;

/** Returns the new value. To refuse, it returns nil and a message. */
export type Coercer = "string" | "number" | "boolean" | ((value: defined) => unknown);

/** Passes by returning nothing or true. Fails by returning false or a message. */
export type Check<T> = (value: T) => boolean | string | undefined | void;

export type TextTransform = "trim" | "lowercase" | "uppercase";

/** A step for each item of an array. Its index counts from 1. */
export type ItemTransform =
	TextTransform | ((item: never, index: number) => unknown) | { readonly each: OneOrMore<ItemTransform> };

export type Transform<T> = TextTransform | ((value: T) => unknown) | { readonly each: OneOrMore<ItemTransform> };

/** The text of a problem, or a function from the value and Keywire's own text. */
export type Message = string | ((value: unknown, problem: string) => string | undefined);

/** What can refuse a value. `type` is whatever else the type itself asks. */
export type Rule = "type" | "min" | "max" | "coerce" | "template" | "pattern" | "readonly" | "check" | "transform";

/** The options that convert, check and normalise a value. `T` is what their functions are given. */
export interface PipelineOptions<T> {
	/** Converts what `parse` is given. True converts to this schema's own type. Default: none. */
	readonly coerce?: boolean | OneOrMore<Coercer>;
	/** Stands for nil: a value, copied for each use, or a function that makes one. Default: none. */
	readonly default?: defined;
	/** Whether `parse` and `deserialize` return it deeply frozen. Default: false. */
	readonly freeze?: boolean;
	/** Whether it must be deeply frozen already. It arrives frozen. Default: false. */
	readonly readonly?: boolean;
	/** Text that the whole string must match, with `${int}`, `${number}`, `${boolean}` or `${string}` in it. */
	readonly template?: OneOrMore<string>;
	/** A Lua pattern that the string must hold. Anchor it with `^` and `$` to cover the whole. */
	readonly pattern?: OneOrMore<string>;
	/** Runs on a value that has passed the schema's other checks. */
	readonly check?: OneOrMore<Check<T>>;
	/** Runs after the checks, in `parse` and on receipt. The result must pass them too. */
	readonly transform?: OneOrMore<Transform<T>>;
	/** Replaces the text of this value's problems: all of them, or rule by rule. */
	readonly message?: Message | { readonly [R in Rule]?: Message };
}
