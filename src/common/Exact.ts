// Inference alone lets a misspelt option through. These types are intersected with an argument's own, so that the
// compiler points at the mistake. A mistake is an object: a string would reduce the intersection to `never`.

export interface UnknownKey<Key> {
	readonly unknownKey: Key;
}

/** `Check`, unless `T` is a type parameter. Nothing fits a conditional type that is unresolved, so that asks nothing. */
export type IfKnown<T, Check> = { [key: string]: unknown; known: Check }[[T] extends [unknown] ? "known" : string];

/** What an option that does not exist has to be: absent. */
export type Refuse<Key> = UnknownKey<Key> | undefined;

/** Makes each key of `Given` that `Known` lacks a compile error. */
export type NoOtherKeys<Given, Known> = { readonly [Key in Exclude<keyof Given, keyof Known>]?: UnknownKey<Key> };

/** Whether a config holds a `string` where it takes a literal. */
type IsWidened<T, Depth extends unknown[] = []> = Depth extends { 7: unknown }
	? never
	: T extends string
		? string extends T
			? true
			: never
		: T extends ReadonlyArray<infer Item>
			? IsWidened<Item, [...Depth, 0]>
			: T extends Callback | EnumItem | Instance | number | boolean | undefined
				? never
				: { [Key in keyof T]-?: Key extends FreeText ? never : IsWidened<T[Key], [...Depth, 0]> }[keyof T];

type FreeText = "name" | "label" | "when" | "button" | "stick" | "drag" | "message" | "pattern" | "default";

/** Infers `Given`, the argument as it is. Where that is no `Config` because it has lost its literals, says so. */
export type AsConst<Given, Config> = ([Given] extends [never] ? Given : unknown) &
	NoInfer<Advice<[Given] extends [Config] ? never : IsWidened<Given>>>;

type Advice<Widened> = IfKnown<Widened, true extends Widened ? "Write `as const` after this table" : unknown>;
