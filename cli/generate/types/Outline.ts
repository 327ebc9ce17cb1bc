/** What a type can show of a schema. A "plain" name is that of a type in both languages. */
export type Shape =
	| { readonly kind: "plain" | "enum" | "instance"; readonly name: string }
	| { readonly kind: "literal"; readonly values: readonly (string | number | boolean)[] }
	| { readonly kind: "optional" | "default"; readonly inner: Shape }
	| { readonly kind: "struct"; readonly fields: readonly { readonly key: string; readonly shape: Shape }[] }
	| { readonly kind: "array"; readonly item: Shape }
	| { readonly kind: "map" | "record" | "set"; readonly key: Shape; readonly value: Shape }
	| { readonly kind: "tuple"; readonly items: readonly Shape[]; readonly rest?: Shape }
	| { readonly kind: "choice" | "allOf"; readonly members: readonly Shape[] }
	| { readonly kind: "ref"; readonly index: number };

export type Side = "client" | "server";

export interface Action {
	readonly name: string;
	readonly type: "button" | "axis1d" | "axis2d" | "axis3d" | "position";
	readonly replicated: boolean;
}

export interface Message {
	readonly name: string;
	readonly from: Side | "both";
	readonly isRequest: boolean;
	readonly data?: Shape;
	readonly reply?: Shape;
	/** Whether `data` is a tuple, whose values go one by one. */
	readonly hasArgs: boolean;
	/** The same for `reply`. */
	readonly hasReplies: boolean;
}

export interface State {
	readonly name: string;
	readonly isPerPlayer: boolean;
	readonly data: Shape;
}

/** A config's names and shapes, as the library has read them. */
export interface Outline {
	readonly isNetwork: boolean;
	readonly actions: readonly Action[];
	readonly contexts: readonly string[];
	readonly messages: readonly Message[];
	readonly states: readonly State[];
	/** What a "ref" points into. A shared one is in the network's own `definitions`. */
	readonly definitions: readonly { readonly name: string; readonly isShared: boolean; readonly shape: Shape }[];
}

/** The shapes directly inside one. A reference has none. */
export function childrenOf(shape: Shape): readonly Shape[] {
	if ("inner" in shape) return [shape.inner];
	if ("fields" in shape) return shape.fields.map((field) => field.shape);
	if ("item" in shape) return [shape.item];
	if ("key" in shape) return [shape.key, shape.value];
	if ("items" in shape) return shape.rest ? [...shape.items, shape.rest] : shape.items;
	return "members" in shape ? shape.members : [];
}
