import { describe } from "../common/describe";
import { childPath } from "../common/path";
import type { Node } from "./Node";

/** One thing wrong with a value. */
export interface Issue {
	/** Where it is, as in `items[3].name`, counting from 1. Empty for the value itself. */
	readonly path: string;
	readonly message: string;
	readonly value: unknown;
}

/** One pass over a value: where it has got to, and what it has found. */
export class Walk {
	public readonly issues = new Array<Issue>();
	/** The keys that lead to the value in hand. They become text only when there is something to report. */
	public readonly keys = new Array<defined>();

	/**
	 * @param parsing Whether to build a copy of the value and refuse unknown keys.
	 * @param root What every path starts with.
	 * @param limit How many issues are enough.
	 */
	constructor(
		public readonly parsing: boolean,
		private readonly root = "",
		private readonly limit = math.huge,
	) {}

	/** Visits the entry `key` of the value in hand. */
	public enter(key: defined, node: Node, value: unknown): unknown {
		if (this.issues.size() >= this.limit) return value;
		this.keys.push(key);
		const parsed = node.visit(value, this);
		this.keys.pop();
		return parsed;
	}

	/** Records a problem with the value in hand, or with its entry `key`. */
	public report(message: string, value: unknown, key?: defined): void {
		if (this.issues.size() >= this.limit) return;
		let path = this.root;
		for (const step of this.keys) path = childPath(path, step);
		this.issues.push({ path: key === undefined ? path : childPath(path, key), message, value });
	}

	/** Records `expected <what>, got <value>.` */
	public expected(what: string, value: unknown): void {
		this.report(`expected ${what}, got ${describe(value)}.`, value);
	}
}
