//!native
//!optimize 2
import { isIdentical } from "../../common/isSame";
import type { StructNode } from "../../schema/kinds/struct";
import type { UnionNode } from "../../schema/kinds/union";
import { Table } from "../values";
import { addEntry } from "./addEntry";
import type { Container, Part, PartOf } from "./Part";

/** An entry's code is the place of a field, from 1. */
export function structContainer({ fields }: StructNode, partOf: PartOf): Container {
	const keys = fields.map(({ key }) => key);
	const parts = new Map<unknown, Part>(fields.map(({ key, node }) => [key, partOf(node)]));
	return {
		adopt: (given, old) => {
			let copy: Table | undefined;
			for (const key of keys) {
				if (given.get(key) === old.get(key)) continue;
				const adopted = parts.get(key)!.adopt(given.get(key), old.get(key));
				if (!isIdentical(adopted, old.get(key))) (copy ??= table.clone(old)).set(key, adopted);
			}
			return copy ? (table.freeze(copy) as Table) : old;
		},
		compare: (value, old, entries) => {
			for (const place of $range(1, keys.size())) {
				const key = keys[place - 1];
				if (value.get(key) !== old.get(key))
					addEntry(entries, place, parts.get(key)!.write, value.get(key), old.get(key));
			}
			return true;
		},
		apply: (copy, place, source, at, finish, reader) => {
			const key = keys[place - 1];
			const [value, after] = parts.get(key)!.read(copy.get(key), source, at, finish, reader);
			copy.set(key, value);
			return after;
		},
		floor: (value, enough) => {
			let bytes = 0;
			for (const key of keys) {
				bytes += parts.get(key)!.floor(value.get(key), enough - bytes);
				if (bytes >= enough) break;
			}
			return bytes;
		},
	};
}

/** The struct of its variant, for as long as the tag stays. */
export function unionContainer({ tag, variants }: UnionNode, partOf: PartOf): Container {
	const structs = new Map<unknown, Container>(
		variants.map(({ value, node }) => [value, structContainer(node as StructNode, partOf)]),
	);
	const structOf = (value: Table) => structs.get(value.get(tag))!;
	return {
		adopt: (given, old) => (given.get(tag) === old.get(tag) ? structOf(old).adopt(given, old) : undefined),
		compare: (value, old, entries) => value.get(tag) === old.get(tag) && structOf(old).compare(value, old, entries),
		apply: (copy, place, source, at, finish, reader) =>
			structOf(copy).apply(copy, place, source, at, finish, reader),
		floor: (value, enough) => structOf(value).floor(value, enough),
	};
}
