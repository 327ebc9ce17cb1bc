--- An Instance as plain data, for `actionSystem.toTree` and `fromTree`.
export type TreeNode = {
	className: string,
	name: string,
	properties: { [string]: boolean | number | string | { number } | Instance }?,
	attributes: { [string]: unknown }?,
	children: { TreeNode }?,
}

export type BridgeOptions = { root: Instance?, name: string?, minimumHold: number? }

export type Bridge = {
	setEnabled: (self: Bridge, enabled: boolean) -> (),
	destroy: (self: Bridge) -> (),
}
