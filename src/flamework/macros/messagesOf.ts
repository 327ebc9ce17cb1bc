import type { Modding } from "@flamework/core";
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import type { MessageConfig } from "../../network/types";
import { requireMetadata } from "./requireMetadata";
import type { SchemaOf } from "./schemaOf";
import { toSchema } from "./toSchema";
import type { Metadata, TypeMetadata } from "./TypeMetadata";

type Settings = Omit<MessageConfig, "data" | "reply">;

/**
 * In an interface of messages, one that says more than its data. It takes the keys of a message's config, as literal
 * types, with types for `data` and `reply`. `reply: void` is an answer that carries nothing.
 */
export interface MessageSpec<
	Spec extends Settings & { readonly [Key in Exclude<keyof Spec, keyof MessageConfig>]: never },
> {
	readonly _keywire_message: Spec;
}

type SpecOf<Entry> = [Entry] extends [{ readonly _keywire_message: infer Spec }] ? Spec : { from: "both"; data: Entry };
type At<Spec, Key> = Key extends keyof Spec ? Spec[Key] : undefined;
type PayloadMetadata<T> = [T] extends [void] ? undefined : TypeMetadata<T>;

type EntryMetadata<Key, Spec> = {
	key: Key;
	settings: Pick<Spec, keyof Spec & keyof Settings>;
	data: PayloadMetadata<At<Spec, "data">>;
	isRequest: "reply" extends keyof Spec ? true : false;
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
	readonly isRequest: boolean;
	readonly reply?: Metadata;
}

type ConfigOf<Spec> = { readonly from: At<Spec, "from"> } & ([At<Spec, "data">] extends [void]
	? unknown
	: { readonly data: SchemaOf<At<Spec, "data">> }) &
	("reply" extends keyof Spec
		? { readonly reply: [Spec["reply"]] extends [void] ? true : SchemaOf<Spec["reply"]> }
		: unknown);

/** The config of each message, under its key in the interface. */
export type ConfigsOf<Messages> = { readonly [Key in keyof Messages]-?: ConfigOf<SpecOf<Messages[Key]>> };

type ByName<Configs> = { readonly [Key in keyof Configs as `${Key & (string | number)}`]: Configs[Key] };

export function toMessages(entries: ReadonlyArray<Entry>): Record<string, unknown> {
	const messages: Record<string, unknown> = {};
	for (const { key, settings, data, isRequest, reply } of entries) {
		const name = tostring(key);
		if (name in messages) fail(childPath("messages", name), "is declared twice.");
		const answer = reply === undefined ? true : toSchema(reply);
		messages[name] = { ...settings, data: data && toSchema(data), reply: isRequest ? answer : undefined };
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
