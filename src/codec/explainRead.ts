import { childPath } from "../common/path";
import { MAX_DEPTH } from "../schema/limits";
import type { Node } from "../schema/Node";
import { validate } from "../schema/validate";
import type { Issue } from "../schema/Walk";
import type { Coder, Read, ReadColumn, Reader, Row } from "./Coder";
import { compile } from "./compile";
import { readEachOf } from "./wire/columns";
import type { Refusal, TracingReader } from "./wire/refuse";

export type ExplainRead = (source: buffer, start: number, finish: number, reader: Reader, name: string) => Issue;

/** Stands for each value after the fault, which is never read. */
const UNREAD = {};
/** Luau nests only 200 protected calls, so past this many references a recursive coder goes unguarded. */
const GUARDED_DEPTH = 16;
const UNREADABLE = "the bytes cannot be read.";

/**
 * The second pass, which finds where a read failed so that the first needs no bookkeeping. It reads again with every
 * coder guarded: the one that throws leaves the fault in place of its value, and the way to it is the path.
 */
export function createExplainRead(root: Node): ExplainRead {
	const { read } = compile(root, false, guard);
	return (source, start, finish, reader: TracingReader, name) => {
		const [partial] = read(source, start, finish, reader);
		const { fault } = reader;
		if (fault === undefined) return { path: name, message: UNREADABLE, value: undefined };
		const keys = findKeys(partial, fault, new Set(), 0) ?? [];
		let path = name;
		while (!keys.isEmpty()) path = childPath(path, keys.pop());
		const separator = path === "" || fault.path === "" || fault.path.sub(1, 1) === "[" ? "" : ".";
		return { ...fault, path: path + separator + fault.path };
	};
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
		if (key === undefined) list.set(item, reader.fault);
		else (list.get(item) as Row)[key] = reader.fault;
		return at;
	};
	return { ...coder, read, readColumn: coder.transposes === true ? readColumn : readEachOf(read) };
}

function describeFault(thrown: unknown, node: Node): Issue {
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
		const keys = findKeys(value, fault, seen, depth + 1);
		if (keys !== undefined) {
			keys.push(key);
			return keys;
		}
	}
	return undefined;
}
