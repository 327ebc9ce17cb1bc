export type TreeValue = boolean | number | string | { number } | Instance

--- An Instance as plain data, for `actionSystem.toTree` and `fromTree`.
export type TreeNode = {
	className: string,
	name: string,
	properties: { [string]: TreeValue }?,
	attributes: { [string]: unknown }?,
	children: { TreeNode }?,
}

export type BridgeOptions = { root: Instance?, name: string?, minimumHold: number? }

export type Bridge = {
	setEnabled: (self: Bridge, enabled: boolean) -> (),
	destroy: (self: Bridge) -> (),
}

export type BuildOptions = { gui: Instance? }
export type ScriptableOptions = { actions: { string }?, name: string? }
export type ConfigResult = { config: InputConfig, skipped: { Skipped } }
export type TreeResult = { tree: TreeNode, skipped: { Skipped } }

--- To and from Roblox's Input Action System.
export type ActionSystem = {
	build: (config: InputConfig, options: BuildOptions?) -> { root: Folder, skipped: { Skipped } },
	read: (root: Instance) -> ConfigResult,
	toTree: (config: InputConfig) -> TreeResult,
	fromTree: (tree: TreeNode) -> ConfigResult,
	buildScriptable: (config: InputConfig, player: Instance, options: ScriptableOptions?) -> InputContext,
	bridge: (input: Input, target: (Instance | BridgeOptions)?) -> Bridge,
}
