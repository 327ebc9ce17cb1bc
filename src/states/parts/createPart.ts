//!native
//!optimize 2
import { isSame } from "../../common/isSame";
import { readVarint } from "../../codec/wire/varint";
import { BLOB_BYTES, weighBlobs } from "../../network/protocol/weighBlobs";
import type { NumberNode } from "../../schema/kinds/number";
import type { RefNode } from "../../schema/kinds/ref";
import type { OptionalNode } from "../../schema/modifiers/optional";
import type { StagedNode } from "../../schema/modifiers/Staged";
import type { Node } from "../../schema/Node";
import { share, Table } from "../values";
import { Whole, wholeOf } from "../Whole";
import { arrayContainer } from "./array";
import { mapContainer } from "./map";
import type { Container, Entries, Part, PartOf } from "./Part";
import { structContainer, unionContainer } from "./struct";

const CONTAINERS: { readonly [kind: string]: ((node: never, partOf: PartOf) => Container) | undefined } = {
	struct: structContainer,
	union: unionContainer,
	array: arrayContainer,
	map: mapContainer,
};

/** What a node is under its names and modifiers, and whether any of those has stages. */
function unwrap(node: Node): LuaTuple<[inner: Node, hasStages: boolean]> {
	if (node.kind === "ref") return unwrap((node as RefNode).definition.load()!);
	if (node.kind === "optional") return unwrap((node as OptionalNode).inner);
	if (node.kind === "staged") return $tuple(unwrap((node as StagedNode).inner)[0], true);
	return $tuple(node, false);
}

function leafPart({ coder, write, copy }: Whole, node: Node): Part {
	const isText = unwrap(node)[0].kind === "string";
	const { whole: isWhole, min, max } = node as NumberNode;
	// Most changes are of such numbers, which arrive as they are.
	const isExact = isWhole === true && node.kind !== "stepped";
	const least = coder.minBits / 8;
	return {
		adopt: (given, old) =>
			isExact && typeIs(given, "number") && given >= min && given <= max && given % 1 === 0
				? given + 0
				: share(copy(given), old),
		write: (value, old, target, at, writer) =>
			old !== undefined && isSame(value, old) ? undefined : write(value, old, target, at, writer),
		read: (old, source, at, finish, reader) => {
			reader.flags = 1;
			const [value, after] = coder.read(source, at, finish, reader);
			return $tuple(typeIs(value, "number") ? value : share(value, old), after);
		},
		floor: (value, enough) => {
			if (isText && typeIs(value, "string")) return value.size() + 1;
			return coder.hasBlobs && value !== undefined ? weighBlobs([value], enough)[0] : least;
		},
	};
}

/** @param hasStages If so, a value that has changed goes through them whole. */
function containerPart(whole: Whole, container: Container, hasStages: boolean): Part {
	const { adopt, compare, apply } = container;
	const writeWhole: Part["write"] = (value, old, target, at, writer) => {
		buffer.writeu8(target, at, 0);
		return whole.write(value, old, target, at + 1, writer);
	};
	return {
		adopt: (given, old) => {
			if (
				!hasStages &&
				old !== undefined &&
				type(given) === "table" &&
				getmetatable(given as object) === undefined
			) {
				const adopted = adopt(given as Table, old as Table);
				if (adopted) return adopted;
			}
			return share(whole.copy(given), old);
		},
		write: (value, old, target, at, writer) => {
			if (value === undefined || old === undefined) return writeWhole(value, old, target, at, writer);
			const { blobs } = writer;
			const blobAt = blobs.size();
			const entries: Entries = { target, writer, at, last: undefined };
			const isPatched = compare(value as Table, old as Table, entries);
			if (isPatched && entries.last === undefined) return undefined;
			const patchBlobs = blobs.size() - blobAt;
			const cost = isPatched ? entries.at - at + patchBlobs * BLOB_BYTES : math.huge;
			if (isPatched && 1 + container.floor(value as Table, cost) >= cost) return entries.at;

			// It may be smaller whole. That is written behind the patch, and moved up if it is.
			const length = writeWhole(value, old, target, entries.at, writer)! - entries.at;
			const wholeBlobs = blobs.size() - blobAt - patchBlobs;
			const isWhole = length + wholeBlobs * BLOB_BYTES < cost;
			if (isWhole) {
				buffer.copy(target, at, target, entries.at, length);
				blobs.move(blobAt + patchBlobs, blobs.size() - 1, blobAt, blobs);
			}
			while (blobs.size() > blobAt + (isWhole ? wholeBlobs : patchBlobs)) blobs.pop();
			return isWhole ? at + length : entries.at;
		},
		read: (old, source, at, finish, reader) => {
			let copy: Table | undefined;
			while (true) {
				let head = buffer.readu8(source, at);
				if (head < 128) at += 1;
				else [head, at] = readVarint(source, at, finish);
				if (head === 0) {
					const [value, after] = whole.read(old, source, at, finish, reader);
					return $tuple(share(value, old), after);
				}
				copy ??= table.clone(old as Table);
				at = apply(copy, head.idiv(2), source, at, finish, reader);
				if (head % 2 === 0) return $tuple(table.freeze(copy), at);
			}
		},
		floor: (value, enough) => (value === undefined ? 0 : container.floor(value as Table, enough)),
	};
}

/** The part for a state's whole schema, and whether it has parts of its own. */
export function createPart(root: Node): LuaTuple<[part: Part, isPatched: boolean]> {
	const parts = new Map<Node, Part>();
	const partOf: PartOf = (node) => {
		const known = parts.get(node);
		if (known !== undefined) return known;
		// Listed before it is filled in, for a schema that refers to itself.
		const part = {} as Part;
		parts.set(node, part);
		const [inner, hasStages] = unwrap(node);
		const container = CONTAINERS[inner.kind]?.(inner as never, partOf);
		const whole = wholeOf(node);
		const made = container ? containerPart(whole, container, hasStages) : leafPart(whole, node);
		[part.adopt, part.write, part.read, part.floor] = [made.adopt, made.write, made.read, made.floor];
		return part;
	};
	return $tuple(partOf(root), CONTAINERS[unwrap(root)[0].kind] !== undefined);
}
