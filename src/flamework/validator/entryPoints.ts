import { Codec, createCodec } from "../../codec/createCodec";
import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import type { Issue, Schema } from "../../schema/types";
import { Draft, fieldsOf, isDecorated } from "./rules";

export interface ValidationError {
	/** A path, such as `items[3].name`, counting from 1. */
	readonly property: string;
	readonly value: unknown;
	readonly constraints: string[];
}

export type ParseResult<T> =
	{ readonly ok: true; readonly value: T } | { readonly ok: false; readonly errors: ValidationError[] };

const codecs = new Map<object, Codec<unknown>>();

function codecOf(instance: unknown, caller: string): Codec<unknown> {
	const target = typeIs(instance, "table") ? getmetatable(instance) : undefined;
	if (!isDecorated(target))
		fail(caller, `expected an instance of a class with decorated properties, got ${describe(instance)}.`);
	const codec =
		codecs.get(target) ?? (createCodec({ type: "struct", fields: fieldsOf(target) } as Schema) as Codec<unknown>);
	codecs.set(target, codec);
	return codec;
}

function byProperty(issues: ReadonlyArray<Issue>): ValidationError[] {
	const errors = new Array<ValidationError>();
	for (const { path, message, value } of issues) {
		const last = errors[errors.size() - 1] as ValidationError | undefined;
		if (last?.property === path) last.constraints.push(message);
		else errors.push({ property: path, value, constraints: [message] });
	}
	return errors;
}

function failWith(errors: ReadonlyArray<ValidationError>): never {
	const lines = errors.map(
		({ property, value, constraints }) => `\n  ${property}: ${describe(value)} -> ${constraints.join(" ")}`,
	);
	fail("", `Validation failed:${lines.join("")}`);
}

/** Every problem with an instance, which is left as it is. */
export function validate(instance: object): ValidationError[] {
	return byProperty(codecOf(instance, "validate").validate(instance));
}

/** Throws if `validate` finds anything. */
export function assertValid(instance: object): void {
	const errors = byProperty(codecOf(instance, "assertValid").validate(instance));
	if (!errors.isEmpty()) failWith(errors);
}

/** Coerces, checks and transforms `plain`, and only if all of it passes, writes it to `target`. Unknown keys fail. */
export function parseInto<T extends object>(target: T, plain: unknown): ParseResult<T> {
	const result = codecOf(target, "parseInto").parse(plain);
	if (!result.ok) return { ok: false, errors: byProperty(result.errors) };
	for (const [key, value] of pairs(result.value as Draft)) (target as Draft)[key] = value;
	return { ok: true, value: target };
}

/** The value of a result. Throws if there is none. */
export function assertParsed<T>(result: ParseResult<T>): T {
	return result.ok ? result.value : failWith(result.errors);
}
