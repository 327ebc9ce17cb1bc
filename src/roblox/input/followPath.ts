/**
 * Calls `found` with each Instance at `path` under `root`, now and as they arrive, and adds what it connects to
 * `connections`. Roblox's own scripts make their Instances late, and some only when a player changes a setting.
 */
export function followPath(
	root: Instance | undefined,
	path: ReadonlyArray<string>,
	connections: RBXScriptConnection[],
	found: (instance: Instance) => void,
): void {
	function enter(parent: Instance, depth: number): void {
		if (depth === path.size()) return found(parent);
		function visit(child: Instance): void {
			if (child.Name === path[depth]) enter(child, depth + 1);
		}
		connections.push(parent.ChildAdded.Connect(visit));
		for (const child of parent.GetChildren()) visit(child);
	}
	if (root !== undefined) enter(root, 0);
}
