import type { MapNode } from "../../schema/kinds/map";
import { underlying } from "../../schema/kinds/ref";
import type { Coder, CoderParts, Compile } from "../Coder";
import { mapCoder } from "../kinds/map";
import { costOf, ENTRY_WORK } from "./costs";
import { payByCount } from "./payByCount";
import { payForCollisions } from "./payForCollisions";

function watchKeys(keys: Coder): Coder {
	const { writeColumn, readColumn } = keys;
	return {
		...keys,
		writeColumn: (list, key, count, target, at, writer) => {
			payForCollisions(list, count);
			return writeColumn(list, key, count, target, at, writer);
		},
		readColumn: (list, key, count, source, at, finish, reader) => {
			const after = readColumn(list, key, count, source, at, finish, reader);
			payForCollisions(list, count);
			return after;
		},
	};
}

/** A map's coder, which pays for its entries before it reads them. */
export function meteredMapCoder(node: MapNode, compile: Compile, isStored: boolean): CoderParts {
	const mayCollide = !isStored && underlying(node.key).kind !== "string";
	const compilePart: Compile = (part) => (mayCollide && part === node.key ? watchKeys(compile(part)) : compile(part));
	const [key, value] = [costOf(node.key), costOf(node.value)];
	const once = key.column + value.column + 2 * ENTRY_WORK;
	return payByCount(mapCoder(node, compilePart, isStored), node.max, once, key.each + value.each + ENTRY_WORK);
}
