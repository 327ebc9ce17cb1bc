import { describe } from "../common/describe";
import { childPath } from "../common/path";
import { MAX_DEPTH, MAX_REPEATS, TOO_DEEP, TOO_REPETITIVE } from "./limits";
import { meter, Mode, spend } from "./meter";
import type { Node } from "./Node";

/** One thing wrong with a value. */
export interface Issue {
	/** Where it is, as in `items[3].name`, counting from 1. Empty for the value itself. */
	readonly path: string;
	readonly message: string;
	readonly value: unknown;
}

/** How a trial ended. */
interface Outcome {
	readonly value: unknown;
	readonly depth: number;
	readonly parsed: unknown;
	/** The length of the path to the first problem. Undefined if there was none. */
	readonly reach: number | undefined;
}

/** One position in the value. A table held in two positions has two. */
interface Place {
	entries?: Map<defined, Place>;
	outcomes?: Map<Node, Outcome>;
}

/** Stands for a problem in a trial, where nobody will read the words. */
const MISMATCH: Issue = { path: "", message: "", value: undefined };
/** Most values end within this many entries, and so pay nothing to have their tables remembered. */
const UNWATCHED_ENTRIES = 4096;
/** What a reference, the text of a problem, and a byte of a string cost in entries. */
const REFERENCE_COST = 20;
const REPORT_COST = 200;
const BYTE_COST = 1 / 64;

/** The work of starting a walk, of a step in one, of a step that is skipped, and of remembering a table. */
const WALK_WORK = 140;
const STEP_WORK = 30;
const SKIP_WORK = 8;
const MEMO_WORK = 50;

/** One pass over a value: where it has got to, and what it has found. */
export class Walk {
	public readonly issues = new Array<Issue>();
	/** The keys that lead to the value in hand. They become text only when there is something to report. */
	public readonly keys = new Array<defined>();
	/** How many references have been followed to the value in hand. */
	public depth = 0;
	/** Whether a limit has ended the walk. */
	public halted = false;
	/** Whether nobody will read the words of a problem. */
	public inTrial = meter.mode !== Mode.Explaining;
	/** Inside a choice, where a struct that ignored keys would win a value and lose them. */
	public inChoice = false;
	/** If set, receives the member that each choice picks for each table. */
	public picks?: Map<object, Map<object, number>>;

	private entries = 0;
	private repeats = 0;
	private repeating = false;
	private met?: Map<Node, Set<object>>;
	private place?: Place;
	private reach = 0;

	/**
	 * @param parsing Whether to build a copy of the value and refuse unknown keys.
	 * @param root What every path starts with.
	 * @param limit How many issues are enough.
	 */
	constructor(
		public readonly parsing: boolean,
		private readonly root = "",
		private limit = math.huge,
	) {
		spend(WALK_WORK);
	}

	/** Visits the entry `key` of the value in hand. */
	public enter(key: defined, node: Node, value: unknown): unknown {
		const isOver = this.issues.size() >= this.limit;
		spend(isOver ? SKIP_WORK : typeIs(value, "table") ? STEP_WORK + MEMO_WORK : STEP_WORK);
		if (isOver) return value;
		const { place, repeating } = this;
		this.entries += 1;
		// A hole takes no memory to make, so like a shared table it could stand for any amount of work.
		if (value === undefined && typeIs(key, "number")) this.repeating = true;
		if (this.repeating) this.chargeRepeat(typeIs(value, "string") ? 1 + value.size() * BYTE_COST : 1, value);
		if (typeIs(value, "table")) {
			if (!repeating && this.entries > UNWATCHED_ENTRIES) this.repeating = this.hasMet(node, value);
			if (place !== undefined) {
				const entries = (place.entries ??= new Map<defined, Place>());
				this.place = entries.get(key) ?? {};
				entries.set(key, this.place);
			}
		}
		this.keys.push(key);
		const parsed = node.visit(value, this);
		this.keys.pop();
		this.place = place;
		this.repeating = repeating;
		return parsed;
	}

	/** Visits the schema that a reference names. Trials share the outcome, or backtracking would be exponential. */
	public follow(node: Node, value: unknown): unknown {
		const { depth, place } = this;
		spend(typeIs(value, "table") ? STEP_WORK + MEMO_WORK : STEP_WORK);
		if (this.repeating) this.chargeRepeat(REFERENCE_COST, value);
		if (this.issues.size() >= this.limit) return value;
		if (depth >= MAX_DEPTH) {
			this.halt(TOO_DEEP, value);
			return value;
		}
		const remembers = this.inTrial && place !== undefined && typeIs(value, "table");
		const known = remembers ? place.outcomes?.get(node) : undefined;
		if (known !== undefined && known.depth === depth && rawequal(known.value, value)) {
			if (known.reach !== undefined) this.mismatch(known.reach);
			return known.parsed;
		}
		this.depth = depth + 1;
		const parsed = node.visit(value, this);
		this.depth = depth;
		if (remembers) {
			const reach = this.issues.size() >= this.limit ? this.reach : undefined;
			(place.outcomes ??= new Map()).set(node, { value, depth, parsed, reach });
		}
		return parsed;
	}

	/** Runs `visit`, whose trials of the value in hand may share their work. */
	public choose(visit: (value: unknown, walk: Walk) => unknown, value: unknown): unknown {
		if (this.issues.size() >= this.limit) return value;
		const { place, inChoice } = this;
		spend(STEP_WORK);
		if (typeIs(value, "table")) this.place = place ?? {};
		this.inChoice = true;
		const parsed = visit(value, this);
		this.inChoice = inChoice;
		this.place = place;
		return parsed;
	}

	/** Tries `node` and reports nothing. `reach` is how many keys in its first problem lies, if it has one. */
	public attempt(node: Node, value: unknown): LuaTuple<[reach: number | undefined, parsed: unknown]> {
		const { limit, inTrial, issues } = this;
		const before = issues.size();
		spend(STEP_WORK);
		if (before >= limit) return $tuple(0, value);
		this.limit = before + 1;
		this.inTrial = true;
		const parsed = node.visit(value, this);
		this.inTrial = inTrial;
		if (this.halted) return $tuple(0, value);
		this.limit = limit;
		if (issues.size() === before) return $tuple(undefined, parsed);
		issues.pop();
		return $tuple(this.reach - this.keys.size(), value);
	}

	/** Records a problem with the value in hand, or with its entry `key`. */
	public report(message: string, value: unknown, key?: defined): void {
		if (this.issues.size() >= this.limit) return;
		if (this.inTrial) return this.mismatch(this.keys.size());
		const path = this.path();
		this.issues.push({ path: key === undefined ? path : childPath(path, key), message, value });
		if (this.repeating) this.chargeRepeat(REPORT_COST, value);
	}

	/** Records `expected <what>, got <value>.` */
	public expected(what: string, value: unknown): void {
		this.report(this.inTrial ? "" : `expected ${what}, got ${describe(value)}.`, value);
	}

	private path(): string {
		let path = this.root;
		for (const step of this.keys) path = childPath(path, step);
		return path;
	}

	private mismatch(reach: number): void {
		spend(STEP_WORK);
		this.reach = reach;
		this.issues.push(MISMATCH);
	}

	/** Ends the whole walk, trials included: going on would meet the same limit by every other way in. */
	private halt(message: string, value: unknown): void {
		if (this.issues.size() >= this.limit) return;
		this.issues.push({ path: meter.mode === Mode.Explaining ? this.path() : "", message, value });
		this.halted = true;
		this.limit = 0;
	}

	private hasMet(node: Node, value: object): boolean {
		const met = (this.met ??= new Map<Node, Set<object>>());
		const tables = met.get(node) ?? new Set<object>();
		if (tables.has(value)) return true;
		tables.add(value);
		met.set(node, tables);
		return false;
	}

	private chargeRepeat(cost: number, value: unknown): void {
		this.repeats += cost;
		if (this.repeats > MAX_REPEATS) this.halt(TOO_REPETITIVE, value);
	}
}
