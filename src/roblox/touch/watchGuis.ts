import * as services from "@rbxts/services";
import type { GuiControl } from "../../input/controls/guiControl";

/** Starts on an Instance, and returns its undo. */
type Visit<T> = (instance: T) => () => void;

/** Visits each child for as long as it is a child and `matches`. */
function watchChildren(parent: Instance, matches: (child: Instance) => boolean, visit: Visit<Instance>): () => void {
	const renames = new Map<Instance, RBXScriptConnection>();
	const visits = new Map<Instance, () => void>();
	let stopped = false;

	// A deferred signal may be out of date, so this goes by how things stand now.
	function review(child: Instance): void {
		const isChild = !stopped && child.Parent === parent;
		if (!isChild) {
			renames.get(child)?.Disconnect();
			renames.delete(child);
		} else if (!renames.has(child)) {
			const renamed = child.GetPropertyChangedSignal("Name").Connect(() => review(child));
			renames.set(child, renamed);
		}
		if (!isChild || !matches(child)) {
			visits.get(child)?.();
			visits.delete(child);
		} else if (!visits.has(child)) {
			visits.set(child, visit(child));
		}
	}

	const added = parent.ChildAdded.Connect(review);
	const removed = parent.ChildRemoved.Connect(review);
	for (const child of parent.GetChildren()) review(child);
	return () => {
		stopped = true;
		added.Disconnect();
		removed.Disconnect();
		for (const [child] of renames) review(child);
	};
}

/** Visits every GuiObject that a control names, now or later, for as long as it names it. Returns its undo. */
export function watchGuis({ role, target }: GuiControl, visit: Visit<GuiObject>): () => void {
	if (!typeIs(target, "string")) return visit(target);
	const className = role === "button" ? "GuiButton" : "GuiObject";
	const names = target.split(".");
	function descend(instance: Instance, depth: number): () => void {
		if (depth === names.size()) return instance.IsA(className) ? visit(instance) : () => {};
		return watchChildren(
			instance,
			(child) => child.Name === names[depth],
			(child) => descend(child, depth + 1),
		);
	}
	return watchChildren(
		services.Players.LocalPlayer,
		(child) => child.IsA("PlayerGui"),
		(playerGui) => descend(playerGui, 0),
	);
}
