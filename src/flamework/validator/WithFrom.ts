import { assertParsed, parseInto } from "./entryPoints";

export type Ctor<T = object> = new (...args: never[]) => T;
export type AbstractCtor<T = object> = abstract new (...args: never[]) => T;

/** The shape of `T` with any value at each leaf, since coercion may make it right. */
export type AnyPlainOf<T> = { readonly [Key in keyof T as T[Key] extends Callback ? never : Key]: unknown };

/** One of the classes in `Variants`, with its name under `Tag`. */
export type Discriminated<Tag extends string, Variants> = {
	[Name in keyof Variants]: { [Key in Tag]: Name } & Variants[Name];
}[keyof Variants];

/** `T` or `U`, with none of the other's keys. */
export type XOR<T, U> =
	(T & { [Key in Exclude<keyof U, keyof T>]?: never }) | (U & { [Key in Exclude<keyof T, keyof U>]?: never });

export interface From {
	/** A new instance, parsed from `plain`. Throws with every problem. */
	from<T extends object>(this: new () => T, plain: AnyPlainOf<T>): T;
}

/** A base class with a static `from`. */
export function WithFrom<Base extends AbstractCtor>(base: Base): Base & From {
	abstract class Parsable extends (base as AbstractCtor) {
		public static from<T extends object>(this: new () => T, plain: unknown): T {
			return assertParsed(parseInto(new this(), plain));
		}
	}
	return Parsable as never;
}
