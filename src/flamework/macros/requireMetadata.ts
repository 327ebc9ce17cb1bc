import { fail } from "../../common/fail";

/** Without the transformer, a macro call compiles with its last argument missing. */
export function requireMetadata<T>(metadata: unknown, macro: string): T {
	if (metadata !== undefined) return metadata as T;
	fail(
		macro,
		"this call was not expanded. Run `npm install @flamework/core @rbxts/flamework-binary-serializer " +
			'rbxts-transformer-flamework`, and add { "transform": "rbxts-transformer-flamework" } to ' +
			'"compilerOptions.plugins" in tsconfig.json.',
	);
}
