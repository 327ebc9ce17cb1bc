import type { MapNode } from "../../schema/kinds/map";
import type { CoderParts, Compile } from "../Coder";
import { mapCoder } from "../kinds/map";
import { costOf, ENTRY_WORK } from "./costs";
import { payByCount } from "./payByCount";

/** A map's coder, which pays for its entries before it reads them. */
export function meteredMapCoder(node: MapNode, compile: Compile, isStored: boolean): CoderParts {
	const [key, value] = [costOf(node.key), costOf(node.value)];
	const once = key.column + value.column + 4 * ENTRY_WORK;
	return payByCount(mapCoder(node, compile, isStored), node.max, once, key.each + value.each + ENTRY_WORK);
}
