import type { Keys, TreeNode } from "./Tree";

// Rojo 7.6.1 takes a bare value only for what its reflection data lists, and needs the type of anything newer.
const FIRST_NEWER_KEY_CODE = 1034;
const NEWER_KEY_PROPERTIES = ["PrimaryModifier", "SecondaryModifier"];

function writeProperty(name: string, value: unknown, keys: Keys): unknown {
	if (name === "Vector3Scale") return { Vector3: value };
	const code = keys.properties.includes(name) ? keys.codes.find((known) => known.name === value) : undefined;
	const isNewer = code && (code.value >= FIRST_NEWER_KEY_CODE || NEWER_KEY_PROPERTIES.includes(name));
	return isNewer ? { Enum: code.value } : value;
}

/** A tree as a Rojo JSON model. Its root has no name, since Rojo takes that from the file. */
export function toModel({ className, properties, attributes, children }: TreeNode, keys: Keys): object {
	const written = Object.keys(properties)
		.sort()
		.map((name) => [name, writeProperty(name, properties[name], keys)] as const);
	return {
		className,
		...(written.length > 0 && { properties: Object.fromEntries(written) }),
		...(Object.keys(attributes).length > 0 && { attributes }),
		...(children.length > 0 && {
			children: children.map((child) => ({ name: child.name, ...toModel(child, keys) })),
		}),
	};
}
