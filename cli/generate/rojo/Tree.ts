/** The library's `TreeNode`, as JSON. An empty table arrives as an empty list. */
export interface TreeNode {
	readonly className: string;
	readonly name: string;
	readonly properties: Readonly<Record<string, unknown>>;
	readonly attributes: Readonly<Record<string, unknown>>;
	readonly children: readonly TreeNode[];
}

export interface Skipped {
	readonly path: string;
	readonly reason: string;
}

/** The KeyCodes that the library knows, and the properties of an InputBinding that hold one. */
export interface Keys {
	readonly codes: readonly { readonly name: string; readonly value: number }[];
	readonly properties: readonly string[];
}
