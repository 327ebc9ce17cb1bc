import type { IfKnown, NoOtherKeys, Refuse } from "../../common/Exact";
import type { ActionConfig, AxisDirection, Binding, ContextConfig, InputConfig, Member } from "./config";

interface UndeclaredFlag<Name> {
	readonly undeclaredFlag: Name;
}

/** The flags that a config declares. Without a `flags` table, any name is one. */
export type FlagsOf<Config> = Config extends { readonly flags: infer Flags }
	? `${keyof Flags & (string | number)}`
	: string;

/** One of `Flags`, or a name that is only known at run time. */
export type FlagRef<Name extends string, Flags> =
	Flags | (Name & IfKnown<Name, Record<never, never> extends Record<Name, true> ? unknown : never>);

type ExactWhen<When, Flags> =
	When extends ReadonlyArray<unknown>
		? { readonly [Index in keyof When]: IfKnown<When[Index], ExactWhen<When[Index], Flags>> }
		: When extends string
			? Record<never, never> extends Record<When, true>
				? unknown
				: When extends Flags | `!${Flags & string}`
					? unknown
					: UndeclaredFlag<When>
			: unknown;

type KeysOfEach<T> = T extends string | number | EnumItem | ReadonlyArray<unknown> ? never : keyof T;
type MemberKey = "any" | "chord" | "combo" | "unique" | "optional" | AxisDirection;

type ExactOption<Key, Value, Flags> = Key extends "when"
	? ExactWhen<Value, Flags>
	: Key extends MemberKey
		? ExactBinding<Value, Flags>
		: Key extends "bindings"
			? { readonly [Action in keyof Value]: IfKnown<Value[Action], ExactBinding<Value[Action], Flags>> }
			: unknown;

type ExactOptions<Given, Keys, Flags> = {
	readonly [Key in keyof Given]: Key extends Keys
		? IfKnown<Given[Key] | Flags, ExactOption<Key, Given[Key], Flags>>
		: Refuse<Key>;
};

/** The same for a binding, a member, or a list of either. */
type ExactBinding<B, Flags> = B extends string | number | EnumItem | undefined
	? unknown
	: B extends ReadonlyArray<unknown>
		? ReadonlyArray<Member> extends B
			? unknown
			: { readonly [Index in keyof B]: IfKnown<B[Index], ExactBinding<B[Index], Flags>> }
		: ExactOptions<B, KeysOfEach<Binding>, Flags>;

type ExactEntries<Entries, Known, Flags> = {
	readonly [Key in keyof Entries]: IfKnown<Entries[Key], ExactOptions<Entries[Key], keyof Known, Flags>>;
};

/** What a context also has to be, so that a misspelt option or flag does not compile. */
export type ExactContext<Context, Flags> = IfKnown<Context, ExactOptions<Context, keyof ContextConfig, Flags>>;

/** The same for a config. */
export type ExactInput<Config extends InputConfig> = IfKnown<
	Config,
	NoOtherKeys<Config, InputConfig> & {
		readonly actions?: ExactEntries<Config["actions"], ActionConfig, FlagsOf<Config>>;
		readonly contexts?: ExactEntries<Config["contexts"], ContextConfig, FlagsOf<Config>>;
	}
>;
