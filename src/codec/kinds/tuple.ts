//!native
//!optimize 2
import type { TupleNode } from "../../schema/kinds/tuple";
import { listLength } from "../../schema/listLength";
import type { CoderParts, Compile, List } from "../Coder";
import { createList } from "../wire/columns";
import { refuse } from "../wire/refuse";
import { REST_WORK } from "../work/costs";
import { payByCount } from "../work/payByCount";
import { arrayCoder } from "./array";

/** Each item in turn, then the rest as an array. */
export function tupleCoder(node: TupleNode, compile: Compile): CoderParts {
	const { maxRest } = node;
	const items = node.items.map((item) => compile(item));
	const size = items.size();
	const asArray = node.rest && arrayCoder({ ...node, item: node.rest, min: 0, max: maxRest }, compile);
	const rest = asArray && payByCount(asArray, maxRest, REST_WORK * size, REST_WORK);
	const parts: CoderParts[] = rest === undefined ? items : [...items, rest];
	return {
		minBits: parts.reduce((sum, part) => sum + part.minBits, 0),
		maxBits: parts.reduce((sum, part) => sum + part.maxBits, 0),
		hasBlobs: parts.some((part) => part.hasBlobs === true),
		signature: `(${parts.map((part) => part.signature).join(",")}${rest === undefined ? "" : "..."})`,
		write: (value, target, at, writer) => {
			if (!typeIs(value, "table")) refuse(value);
			const length = listLength(value);
			if (length === undefined || length > size + maxRest) refuse(value);
			const list = value as List;
			for (const index of $range(1, size)) at = items[index - 1].write(list.get(index), target, at, writer);
			if (rest === undefined) return at;
			const further = createList(math.max(0, length - size));
			for (const index of $range(size + 1, length)) further.set(index - size, list.get(index));
			return rest.write(further, target, at, writer);
		},
		read: (source, at, finish, reader) => {
			const list = createList(size);
			for (const index of $range(1, size)) {
				const [item, after] = items[index - 1].read(source, at, finish, reader);
				list.set(index, item);
				at = after;
			}
			if (rest === undefined) return $tuple(list, at);
			const [further, after] = rest.read(source, at, finish, reader);
			for (const [index, item] of further as List) list.set(size + index, item);
			return $tuple(list, after);
		},
	};
}
