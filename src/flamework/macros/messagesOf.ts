import type { Modding } from "@flamework/core";
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import type { MessageConfig } from "../../network/types";
import { requireMetadata } from "./requireMetadata";
import type { SchemaOf } from "./schemaOf";
import { toSchema } from "./toSchema";
import type { ListMetadata, Metadata, TypeMetadata } from "./TypeMetadata";

type Settings = Omit<MessageConfig, "data" | "args" | "reply" | "replies">;

/**
 * In an interface of messages, one that says more than its data. It takes the keys of a message's config, as literal
 * types, with types for `data` and `reply`, and tuples for `args` and `replies`. `reply: void` is an answer that carries
 * nothing. `Signature` gives the values and the answer as a function type instead.
 */
export interface MessageSpec<
	Spec extends Settings & { readonly [Key in Exclude<keyof Spec, keyof MessageConfig>]: never },
	Signature extends Callback | undefined = undefined,
> {
	readonly _keywire_message: Spec;
	readonly _keywire_signature: Signature;
}

type AnswerSpec<Result> = [Result] extends [void]
	? unknown
	: [Result] extends [LuaTuple<infer Values>]
		? { replies: Values }
		: { reply: Result };
type SignatureSpec<Signature> = Signature extends (...values: infer Values) => infer Result
	? { args: Values } & AnswerSpec<Result>
	: unknown;

type SpecOf<Entry> = [Entry] extends [
	{ readonly _keywire_message: infer Spec; readonly _keywire_signature: infer Signature },
]
	? Spec & SignatureSpec<Signature>
	: { from: "both" } & ([Entry] extends [Callback] ? SignatureSpec<Entry> : { data: Entry });
type At<Spec, Key> = Key extends keyof Spec ? Spec[Key] : undefined;
type PayloadMetadata<T> = [T] extends [void] ? undefined : TypeMetadata<T>;
type ValuesMetadata<T> = T extends readonly []
	? undefined
	: T extends ReadonlyArray<unknown>
		? ListMetadata<T>
		: undefined;

type EntryMetadata<Key, Spec> = {
	key: Key;
	settings: Pick<Spec, keyof Spec & keyof Settings>;
	data: PayloadMetadata<At<Spec, "data">>;
	args: ValuesMetadata<At<Spec, "args">>;
	isRequest: "reply" extends keyof Spec ? true : At<Spec, "replies"> extends readonly [] ? true : false;
	replies: ValuesMetadata<At<Spec, "replies">>;
	reply: PayloadMetadata<At<Spec, "reply">>;
};

/** The description of an interface of messages that the macros ask the transformer for. */
export type MessagesMetadata<Messages> = {
	[Key in keyof Messages]-?: EntryMetadata<Key, SpecOf<Messages[Key]>>;
}[keyof Messages][];

/** What the transformer writes for each message. */
export interface Entry {
	readonly key: string | number;
	readonly settings: Settings;
	readonly data?: Metadata;
	readonly args?: Metadata;
	/** Whether the config has `reply`. */
	readonly isRequest: boolean;
	readonly reply?: Metadata;
	readonly replies?: Metadata;
}

type Schemas<Values> = { readonly [Index in keyof Values]-?: SchemaOf<Values[Index]> };

type ConfigOf<Spec> = { readonly from: At<Spec, "from"> } & ([At<Spec, "data">] extends [void]
	? unknown
	: { readonly data: SchemaOf<At<Spec, "data">> }) &
	("reply" extends keyof Spec
		? { readonly reply: [Spec["reply"]] extends [void] ? true : SchemaOf<Spec["reply"]> }
		: unknown) &
	(At<Spec, "args"> extends readonly [] | undefined ? unknown : { readonly args: Schemas<At<Spec, "args">> }) &
	(At<Spec, "replies"> extends undefined
		? unknown
		: At<Spec, "replies"> extends readonly []
			? { readonly reply: true }
			: { readonly replies: Schemas<At<Spec, "replies">> });

/** The config of each message, under its key in the interface. */
export type ConfigsOf<Messages> = { readonly [Key in keyof Messages]-?: ConfigOf<SpecOf<Messages[Key]>> };

type ByName<Configs> = { readonly [Key in keyof Configs as `${Key & (string | number)}`]: Configs[Key] };

function toSchemas(list: Metadata, path: string): unknown[] {
	if (list[0] === "tuple" && list[2] === undefined) return list[1].map(toSchema);
	fail(path, "needs a fixed number of values. Make the rest of them one array.");
}

export function toMessages(entries: ReadonlyArray<Entry>): Record<string, unknown> {
	const messages: Record<string, unknown> = {};
	for (const { key, settings, data, args, isRequest, reply, replies } of entries) {
		const name = tostring(key);
		const path = childPath("messages", name);
		if (name in messages) fail(path, "is declared twice.");
		const answer = reply === undefined ? true : toSchema(reply);
		messages[name] = {
			...settings,
			data: data && toSchema(data),
			args: args && toSchemas(args, childPath(path, "args")),
			reply: isRequest ? answer : undefined,
			replies: replies && toSchemas(replies, childPath(path, "replies")),
		};
	}
	return messages;
}

/**
 * The `messages` table of a network config, from an interface of messages. A numeric key becomes a name such as `"0"`.
 * Needs `rbxts-transformer-flamework`, which fills in the argument.
 *
 * @metadata macro
 */
export function messagesOf<Messages>(metadata?: Modding.Many<MessagesMetadata<Messages>>): ByName<ConfigsOf<Messages>> {
	return toMessages(requireMetadata(metadata, "messagesOf")) as ByName<ConfigsOf<Messages>>;
}
