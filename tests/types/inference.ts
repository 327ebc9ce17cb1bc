// Checked by the compiler alone: it fails to compile if inference changes.
import { createCodec, Infer, Schema } from "@rbxts/keywire";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export const profile = {
	name: { type: "string", max: 20 },
	banned: { type: "boolean", optional: true },
	level: { type: "u8", optional: false },
	path: { type: "array", of: { at: "Vector3" } },
	tool: { type: "struct", fields: { type: "string" } },
} as const satisfies Schema;

export const profileIsInferred: Same<
	Infer<typeof profile>,
	{ name: string; banned?: boolean; level: number; path: Array<{ at: Vector3 }>; tool: { type: string } }
> = true;
export const optionalIsInferred: Same<Infer<{ type: "f16"; optional: true }>, number | undefined> = true;

export function decodeAny<S extends Schema>(schema: S, bytes: buffer): Infer<S> | undefined {
	const result = createCodec(schema).deserialize(bytes);
	return result.ok ? result.value : undefined;
}

export function decodeUnknown(schema: Schema, bytes: buffer): unknown {
	return createCodec(schema).deserialize(bytes);
}

const codec = createCodec({ id: "u8", tags: { type: "array", of: "string" } });
codec.serialize({ id: 1, tags: ["a"] });
// @ts-expect-error A tag is a string.
codec.serialize({ id: 1, tags: [1] });
// @ts-expect-error There is no such type.
createCodec({ id: "u9" });
// @ts-expect-error An array needs `of`.
createCodec({ type: "array" });
