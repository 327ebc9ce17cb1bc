import { childPath } from "../common/path";
import { MAX_DEPTH } from "../schema/limits";
import { meter, Mode } from "../schema/meter";
import type { Node } from "../schema/Node";
import { validate } from "../schema/validate";
import type { Issue } from "../schema/Walk";
import type { Coder, List, Read, ReadColumn, Reader, Row } from "./Coder";
import { compile } from "./compile";
import type { Reading } from "./decode";
import type { Refusal, TracingReader } from "./wire/refuse";
import type { Survey } from "./work/Survey";

export type Explain = Reading<Issue>;

/** Stands for each value after the fault, which is never read. */
const UNREAD = {};
/** Luau nests only 200 protected calls, so past this many references a recursive coder goes unguarded. */
const GUARDED_DEPTH = 16;
const UNREADABLE = "the bytes cannot be read.";

/**
 * The second pass, which finds where a read failed so that the first needs no bookkeeping. It reads again with every
 * coder guarded: the one that throws leaves the fault in place of its value, and the way to it is the path.
 */
export function createExplain(root: Node, { baseWork, byteWork }: Survey, name: string): Explain {
	let read: Read | undefined;
	return (source, start, finish, blobs, blobStart, blobFinish, mostWork) => {
		const upFront = baseWork + (finish - start) * byteWork;
		if (upFront > mostWork) return { path: name, message: tooMuchWork(mostWork), value: undefined };
		read ??= compile(root, false, guard).read;
		const reader: TracingReader = { flags: 1, blobs, blobAt: blobStart, blobFinish, depth: 0 };
		const { spent, limit, mode } = meter;
		meter.spent = upFront;
		meter.limit = mostWork;
		meter.mode = Mode.Explaining;
		const [partial, after] = read(source, start, finish, reader);
		meter.spent = spent;
		meter.limit = limit;
		meter.mode = mode;
		const { fault } = reader;
		if (fault === undefined) return { path: name, message: describeRest(finish - after, reader), value: undefined };
		const keys = findKeys(partial, fault, new Set(), 0) ?? [];
		let path = name;
		while (!keys.isEmpty()) path = childPath(path, keys.pop());
		const separator = path === "" || fault.path === "" || fault.path.sub(1, 1) === "[" ? "" : ".";
		return { ...fault, path: path + separator + fault.path };
	};
}

function tooMuchWork(limit: number): string {
	return `takes more than ${limit} units of work to read. Send less in one message.`;
}

/** What is wrong with what follows a value that was read whole. */
function describeRest(bytes: number, { flags, blobAt, blobFinish }: Reader): string {
	const [count, unit] = bytes !== 0 ? [bytes, "byte"] : [blobFinish - blobAt, "blob"];
	if (count > 0) return `${count === 1 ? `1 ${unit} is` : `${count} ${unit}s are`} left over after the value.`;
	return bit32.btest(flags, flags - 1) ? "an unused flag is set." : UNREADABLE;
}

function put(list: List, key: string | undefined, item: number, value: unknown): void {
	if (key === undefined) list.set(item, value);
	else (list.get(item) as Row)[key] = value;
}

function guard(coder: Coder, node: Node): Coder {
	const recurses = coder.maxBits === math.huge;
	const read: Read = (source, at, finish, reader: TracingReader) => {
		if (reader.fault !== undefined) return $tuple(UNREAD, at);
		if (recurses && reader.depth > GUARDED_DEPTH) return coder.read(source, at, finish, reader);
		const [ok, value, after] = pcall(coder.read, source, at, finish, reader) as LuaTuple<
			[boolean, unknown, number]
		>;
		if (ok) return $tuple(value, after);
		reader.fault ??= describeFault(value, node);
		return $tuple(reader.fault, at);
	};
	const readColumn: ReadColumn = (list, key, count, source, at, finish, reader: TracingReader) => {
		if (reader.fault !== undefined) return at;
		if (recurses && reader.depth > GUARDED_DEPTH) {
			return coder.readColumn(list, key, count, source, at, finish, reader);
		}
		const [ok, result] = pcall(coder.readColumn, list, key, count, source, at, finish, reader);
		if (ok) return result;
		reader.fault ??= describeFault(result, node);
		const item = (typeIs(result, "table") ? (result as Refusal).item : undefined) ?? 1;
		put(list, key, item, reader.fault);
		return at;
	};
	// One guard serves a whole column, since a guard costs several times what a number does.
	const readEach: ReadColumn = (list, key, count, source, at, finish, reader: TracingReader) => {
		let item = 0;
		const readItems = () => {
			const readItem = coder.read;
			while (item < count && reader.fault === undefined) {
				item += 1;
				const [value, after] = readItem(source, at, finish, reader);
				if (key === undefined) list.set(item, value);
				else (list.get(item) as Row)[key] = value;
				at = after;
			}
		};
		if (recurses && reader.depth > GUARDED_DEPTH) {
			readItems();
		} else {
			const [ok, thrown] = pcall(readItems);
			if (!ok) put(list, key, item, (reader.fault ??= describeFault(thrown, node)));
		}
		for (const unread of $range(item + 1, count)) put(list, key, unread, UNREAD);
		return at;
	};
	return { ...coder, read, readColumn: coder.transposes === true ? readColumn : readEach };
}

function describeFault(thrown: unknown, node: Node): Issue {
	const { spent, limit } = meter;
	// Nothing more is read, and what is left of the pass must not throw for its work.
	meter.limit = math.huge;
	if (spent > limit) return { path: "", message: tooMuchWork(limit), value: undefined };
	if (!typeIs(thrown, "table")) return { path: "", message: tostring(thrown), value: undefined };
	const { value, problem } = thrown as Refusal;
	if (problem !== undefined) return { path: "", message: problem, value };
	return validate(node, value, "", 1)[0] ?? { path: "", message: UNREADABLE, value };
}

/** The keys that lead to `fault`, innermost first. `seen` and `depth` guard against blobs, which can be any table. */
function findKeys(within: unknown, fault: Issue, seen: Set<object>, depth: number): defined[] | undefined {
	if (within === fault) return [];
	if (!typeIs(within, "table") || depth > MAX_DEPTH || seen.has(within)) return undefined;
	seen.add(within);
	for (const [key, value] of within as Map<defined, unknown>) {
		if (key === fault) return [];
		if (!typeIs(value, "table")) continue;
		const keys = findKeys(value, fault, seen, depth + 1);
		if (keys !== undefined) {
			keys.push(key);
			return keys;
		}
	}
	return undefined;
}
