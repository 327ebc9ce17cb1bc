import type { NumberType, Schema } from "./Schema";

/** The option `Key` of the schema `S`. */
type Option<S, Key extends string> = S extends { readonly [K in Key]: infer Value } ? Value : never;

/** The value of each type, given its schema `S` and the schemas that `S` can refer to by name. */
interface Values<S, Names> extends Record<NumberType, number> {
	boolean: boolean;
	string: string;
	literal: Option<S, "values"> extends ReadonlyArray<infer Value> ? Value : never;
	Vector2: Vector2;
	Vector3: Vector3;
	struct: InferFields<Option<S, "fields">, Names>;
	array: Array<Infer<Option<S, "of">, Names>>;
}

type ValueOf<Type, S, Names> = Type extends keyof Values<S, Names> ? Values<S, Names>[Type] : never;

/** Undefined if the schema lets its value be absent. An `optional` known only as a boolean may. */
type Absent<S> = true extends Option<S, "optional"> ? undefined : never;

type OptionalKeys<F> = {
	[K in keyof F]: F[K] extends { readonly type: string } ? (undefined extends Absent<F[K]> ? K : never) : never;
}[keyof F];

type Flatten<T> = { [K in keyof T]: T[K] } & {};

type InferFields<F, Names> = Flatten<
	{ -readonly [K in Exclude<keyof F, OptionalKeys<F>>]: Infer<F[K], Names> } & {
		-readonly [K in OptionalKeys<F>]?: Infer<F[K], Names>;
	}
>;

/** The type of the values that the schema `S` describes: `unknown` if all that is known of `S` is that it is one. */
export type Infer<S, Names = object> = [Schema] extends [S] ? unknown : InferKnown<S, Names>;

type InferKnown<S, Names> = S extends string
	? ValueOf<S, object, Names>
	: S extends { readonly type: infer Type extends string }
		? ValueOf<Type, S, Names> | Absent<S>
		: string extends keyof S
			? unknown
			: InferFields<S, Names>;
