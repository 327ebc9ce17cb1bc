import type { TreeNode, TreeValue } from "../../input/actionSystem/Tree";
import { BINDING_PROPERTIES } from "../../input/actionSystem/vocabulary";

const PROPERTIES: Record<string, ReadonlyArray<string> | undefined> = {
	InputContext: ["Enabled", "Priority", "Sink"],
	InputAction: ["Enabled", "Type"],
	InputBinding: BINDING_PROPERTIES,
};

/** The engine keeps 32 bits, in which 0.3 reads as 0.30000001192092896. */
function asTyped(value: number): number {
	return value % 1 === 0 ? value : (tonumber("%.7g".format(value)) ?? value);
}

/** A path outlives a respawn, and a button in StarterGui is only the model of the one that is pressed. */
function nameButton(button: Instance): TreeValue {
	const names = new Array<string>();
	for (let at: Instance | undefined = button; at !== undefined; at = at.Parent) {
		if (at.IsA("PlayerGui") || at.IsA("StarterGui")) return names.join(".");
		if (at.Name === "" || at.Name.find(".", 1, true)[0] !== undefined) break;
		names.unshift(at.Name);
	}
	return button;
}

function plainValue(value: unknown): TreeValue | undefined {
	if (typeIs(value, "number")) return asTyped(value);
	if (typeIs(value, "EnumItem")) return value.Name;
	if (typeIs(value, "Vector2")) return [value.X, value.Y].map(asTyped);
	if (typeIs(value, "Vector3")) return [value.X, value.Y, value.Z].map(asTyped);
	if (typeIs(value, "Content")) return value.Uri ?? "";
	return typeIs(value, "Instance") ? nameButton(value) : (value as TreeValue | undefined);
}

/** An Instance and its descendants as a plain tree, with the properties of the Input Action System's classes. */
export function describeInstances(instance: Instance): TreeNode {
	const properties: Record<string, TreeValue> = {};
	for (const name of PROPERTIES[instance.ClassName] ?? []) {
		const value = plainValue((instance as unknown as Record<string, unknown>)[name]);
		if (value !== undefined) properties[name] = value;
	}
	return {
		className: instance.ClassName,
		name: instance.Name,
		properties,
		attributes: instance.GetAttributes() as unknown as TreeNode["attributes"],
		children: instance.GetChildren().map(describeInstances),
	};
}
