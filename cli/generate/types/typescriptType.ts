import { typescriptKey, typescriptLiteral } from "../literals";
import { braces, union } from "./layout";
import { acceptsNil, isTypeName, type Scope, withoutNil } from "./namePayloads";
import type { Shape } from "./Outline";

/** A shape as a roblox-ts type. */
export function typescriptType(shape: Shape, scope: Scope): string {
	const write = (inner: Shape) => typescriptType(inner, scope);
	switch (shape.kind) {
		case "plain":
			return shape.name;
		case "enum":
			return isTypeName(shape.name) ? `Enum.${shape.name}` : "EnumItem";
		case "instance":
			return isTypeName(shape.name) ? shape.name : "Instance";
		case "literal":
			return union(shape.values.map(typescriptLiteral));
		case "ref":
			return scope.aliases[shape.index][scope.stage];
		case "default":
		case "optional": {
			const inner = withoutNil(shape.inner);
			if (acceptsNil(shape, scope)) return `${write(inner)} | undefined`;
			return acceptsNil(inner, scope) ? `NonNullable<${write(inner)}>` : write(inner);
		}
		case "struct": {
			const members = shape.fields.map(({ key, shape: field }) => {
				const mark = acceptsNil(field, scope) ? "?" : "";
				return `${typescriptKey(key)}${mark}: ${write(field).replace(/ \| undefined$/, "")}`;
			});
			return members.length === 0 ? "Record<string, never>" : braces(members, ";");
		}
		case "array":
			return `Array<${write(shape.item)}>`;
		case "map":
			return `Map<${write(shape.key)}, ${write(shape.value)}>`;
		case "record":
			return `{ [key: string]: ${write(shape.value)} }`;
		case "set":
			return `Set<${write(shape.key)}>`;
		case "tuple": {
			const rest = shape.rest ? [`...(${write(shape.rest)})[]`] : [];
			return `[${[...shape.items.map(write), ...rest].join(", ")}]`;
		}
		case "choice":
			return union(shape.members.map(write));
		case "allOf":
			return shape.members.map((member) => `(${write(member)})`).join(" & ");
	}
}
