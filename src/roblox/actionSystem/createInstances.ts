import type { TreeNode, TreeValue } from "../../input/actionSystem/Tree";

function engineValue(name: string, value: TreeValue): unknown {
	const list = value as ReadonlyArray<number>;
	if (name === "Vector2Scale") return new Vector2(list[0], list[1]);
	return name === "Vector3Scale" ? new Vector3(list[0], list[1], list[2]) : value;
}

/** The Instances of a tree, with no parent. The engine takes an enum item by its name. */
export function createInstances(node: TreeNode): Instance {
	const instance = new Instance(node.className as keyof CreatableInstances);
	const writable = instance as unknown as Record<string, unknown>;
	const properties = node.properties ?? {};
	instance.Name = node.name;
	// Each threshold is clamped to the other as it is set, so the lower one makes way first.
	if (properties.PressedThreshold !== undefined) {
		writable.ReleasedThreshold = 0;
		writable.PressedThreshold = properties.PressedThreshold;
	}
	for (const [name, value] of pairs(properties)) writable[name] = engineValue(name as string, value);
	for (const [name, value] of pairs(node.attributes ?? {}))
		instance.SetAttribute(name as string, value as AttributeValue);
	for (const child of node.children ?? []) createInstances(child).Parent = instance;
	return instance;
}
