import type { Modding } from "@flamework/core";
import type { Fields } from "../../schema/Schema";
import { requireMetadata } from "./requireMetadata";
import { toSchema } from "./toSchema";
import type { Metadata, TypeMetadata } from "./TypeMetadata";

/**
 * A schema whose values have the type `T`. Treat it as opaque: these members are what makes `Infer` give `T`, and are
 * not those of the table itself.
 */
export interface SchemaOf<T> {
	readonly type: "ref";
	readonly name: "value";
	readonly definitions: Fields & { readonly value: { readonly type: "literal"; readonly values: ReadonlyArray<T> } };
}

/**
 * The schema of a type, as a plain table. Needs `rbxts-transformer-flamework`, which fills in the argument.
 *
 * @metadata macro
 */
export function schemaOf<T>(metadata?: Modding.Many<TypeMetadata<T>>): SchemaOf<T> {
	return toSchema(requireMetadata<Metadata>(metadata, "schemaOf")) as unknown as SchemaOf<T>;
}
