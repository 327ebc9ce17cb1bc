import type { EnumItemOf } from "./kinds/enum";
import type { NumberType, Schema } from "./Schema";

/** The option `Key` of the schema `S`. */
type Option<S, Key extends string> = S extends { readonly [K in Key]: infer Value } ? Value : never;

/** The value of each type, given its schema `S` and the schemas that `S` can refer to by name. */
interface Values<S, Names> extends Record<NumberType, number> {
	boolean: boolean;
	literal: Option<S, "values"> extends ReadonlyArray<infer Value> ? Value : never;
	string: S extends { readonly template: infer Template extends string } ? Templated<Template> : string;
	enum: EnumItemOf<Option<S, "enum">>;
	buffer: buffer;
	CFrame: CFrame;
	Color3: Color3;
	ColorSequence: ColorSequence;
	NumberSequence: NumberSequence;
	UDim: UDim;
	UDim2: UDim2;
	NumberRange: NumberRange;
	BrickColor: BrickColor;
	Instance: S extends { readonly class: infer Class extends keyof Instances } ? Instances[Class] : Instance;
	Player: Player;
	unknown: unknown;
	any: unknown;
	Vector2: Vector2;
	Vector3: Vector3;
	struct: InferFields<Option<S, "fields">, Names>;
	array: InferArray<Option<S, "of">, Names>;
	map: InferMap<Option<S, "key">, Option<S, "value">, Names>;
	record: { [key: string]: Infer<Option<S, "value">, Names> };
	set: InferSet<Exclude<Infer<Option<S, "of">, Names>, undefined>, Names>;
	tuple: [Option<S, "rest">] extends [never]
		? InferShortTuple<Option<S, "items">, Names>
		: Loosen<InferTuple<Option<S, "items">, Option<S, "rest">, Names>, Names>;
	union: InferVariants<Option<S, "tag"> & string, Option<S, "variants">, Names>;
	anyOf: InferAny<Option<S, "of">, Names>;
	oneOf: InferAny<Option<S, "of">, Names>;
	allOf: InferAll<Option<S, "of">, Names>;
	ref: InferNamed<Option<S, "name">, Names>;
}

type ValueOf<Type, S, Names> = Type extends keyof Values<S, Names>
	? Values<S, Names>[Type]
	: Type extends `${infer Inner}?`
		? ValueOf<Inner, S, Names> | (S extends { readonly default: defined } ? never : undefined)
		: Type extends `${infer Item}[]`
			? InferArray<Item, Names>
			: InferNamed<Type, Names>;

/** Undefined if the schema lets its value be absent. An `optional` known only as a boolean may. */
type Nullable<S> = true extends Option<S, "optional"> ? undefined : never;

/** Rides among the names to mark a value that is being given, not read. */
interface Giving {
	readonly "(giving)": true;
}

/** A value with a default may be left out, and is never read as absent. */
type Absent<S, Names> = S extends { readonly default: defined }
	? Names extends Giving
		? undefined
		: never
	: Nullable<S>;

interface Placeholders {
	int: number;
	number: number;
	boolean: boolean;
	string: string;
}

type Templated<T extends string> = T extends `${infer Head}\${${infer Name extends keyof Placeholders}}${infer Tail}`
	? `${Head}${Placeholders[Name]}${Templated<Tail>}`
	: T;

/** The type of what may be sent with the schema `S`: as `Infer`, but whatever has a default may be left out. */
export type InferInput<S, Names = object> = Infer<S, Names & Giving>;

/** Rides among the names to mark a value that Keywire only reads. */
interface Lending extends Giving {
	readonly "(lending)": true;
}

/** What a send takes: as `InferInput`, but its lists, maps and sets may be read-only. */
export type Accepted<S, Names = object> = Infer<S, Names & Lending>;

/** The schemas that take nil without being optional. */
type Anything = "unknown" | "any" | { readonly type: "unknown" | "any"; readonly default?: undefined };

/** Whether a field of the schema `S` may be left out. It does not look at the value's type, which may be recursive. */
type MayOmit<S, Names> = S extends Anything | `${string}?`
	? true
	: S extends string
		? S extends Exclude<keyof Names, keyof Values<S, Names>>
			? MayOmit<Names[S], Names>
			: false
		: S extends { readonly type: infer Type extends string }
			? undefined extends Absent<S, Names>
				? true
				: S extends { readonly default: defined }
					? false
					: MayOmit<Type, Names>
			: false;

type OptionalKeys<F, Names> = {
	[K in keyof F]: [MayOmit<F[K], Names>] extends [true] ? K : never;
}[keyof F];

type Flatten<T> = { [K in keyof T]: T[K] } & {};

type InferFields<F, Names> = Flatten<
	{ -readonly [K in Exclude<keyof F, OptionalKeys<F, Names>>]: Infer<F[K], Names> } & {
		-readonly [K in OptionalKeys<F, Names>]?: Infer<F[K], Names>;
	}
>;

// TypeScript puts off the arguments of a generic only inside an alias, and a recursive schema needs it to.
// As the branch of a conditional type it is still put off, and a hover shows it in place of the alias.
type InferArray<Item, Names> = Names extends Lending ? ReadonlyArray<Infer<Item, Names>> : Array<Infer<Item, Names>>;
type InferMap<Key, Value, Names> = Names extends Lending
	? ReadonlyMap<Exclude<Infer<Key, Names>, undefined>, Infer<Value, Names>>
	: Map<Exclude<Infer<Key, Names>, undefined>, Infer<Value, Names>>;
type InferSet<Item, Names> = Names extends Lending ? ReadonlySet<Item> : Set<Item>;

/** A spread is never put off, so only the tuples spelled out here can hold themselves directly. */
type InferShortTuple<Items, Names> = Items extends readonly [infer A, infer B]
	? Names extends Lending
		? readonly [Infer<A, Names>, Infer<B, Names>]
		: [Infer<A, Names>, Infer<B, Names>]
	: Items extends readonly [infer A, infer B, infer C]
		? Names extends Lending
			? readonly [Infer<A, Names>, Infer<B, Names>, Infer<C, Names>]
			: [Infer<A, Names>, Infer<B, Names>, Infer<C, Names>]
		: Loosen<InferTuple<Items, never, Names>, Names>;

type Loosen<Tuple, Names> = Names extends Lending ? Readonly<Tuple> : Tuple;

type InferTuple<Items, Rest, Names> = Items extends readonly [infer First, ...infer Others]
	? [Infer<First, Names>, ...InferTuple<Others, Rest, Names>]
	: [Rest] extends [never]
		? []
		: Array<Infer<Rest, Names>>;

type InferVariant<Tag extends string, Value, F, Names> = Flatten<Record<Tag, Value> & InferFields<F, Names>>;

type InferListed<Tag extends string, Entry, Names> = Entry extends unknown
	? InferVariant<Tag, Option<Entry, "value">, Option<Entry, "fields">, Names>
	: never;

type InferVariants<Tag extends string, Variants, Names> =
	Variants extends ReadonlyArray<infer Entry>
		? InferListed<Tag, Entry, Names>
		: { [K in keyof Variants]: InferVariant<Tag, K, Variants[K], Names> }[keyof Variants];

type InferAny<Members, Names> = Members extends ReadonlyArray<infer Member> ? Infer<Member, Names> : never;

type InferAll<Members, Names> = Members extends readonly [infer First, ...infer Others]
	? Infer<First, Names> & InferAll<Others, Names>
	: unknown;

type InferNamed<Name, Names> = Name extends keyof Names ? Infer<Names[Name], Names> : unknown;

/** The schemas that can be referred to inside `S`. */
type NamesIn<S, Names> = S extends { readonly definitions: infer Own }
	? Pick<Names, Exclude<keyof Names, keyof Own>> & Own
	: Names;

/** The type of the values that the schema `S` describes: `unknown` if all that is known of `S` is that it is one. */
export type Infer<S, Names = object> = [Schema] extends [S] ? unknown : InferKnown<S, Names>;

type InferKnown<S, Names> = S extends string
	? ValueOf<S, object, Names>
	: S extends new () => infer Instance
		? Instance
		: S extends { readonly type: infer Type extends string }
			? ValueOf<Type, S, NamesIn<S, Names>> | Absent<S, Names>
			: string extends keyof S
				? unknown
				: InferFields<S, Names>;
