//!native
//!optimize 2
import type { StructNode } from "../../schema/kinds/struct";
import type { CoderParts, Compile, Row } from "../Coder";
import { copyList, createList, gather, scatter } from "../wire/columns";
import { readArgsOf, readRecordOf, writeRecordOf } from "../wire/records";
import { refuse } from "../wire/refuse";

/** The fields in the order of their names. A column of structs is a column of each field in turn. */
export function structCoder(node: StructNode, compile: Compile): CoderParts {
	const fields = node.fields.map((field) => ({ ...compile(field.node), key: field.key }));
	// Cloning a table that has every key already is faster than growing an empty one.
	const template: Row = {};
	let minBits = 0;
	let maxBits = 0;
	for (const field of fields) {
		template[field.key] = false;
		minBits += field.minBits;
		maxBits += field.maxBits;
	}
	return {
		minBits,
		maxBits,
		hasBlobs: fields.some((field) => field.hasBlobs === true),
		signature: `{${fields.map((field) => "%q:%s".format(field.key, field.signature)).join(",")}}`,
		transposes: true,
		write: writeRecordOf(fields),
		read: node.isArgs ? readArgsOf(fields, template) : readRecordOf(fields, template),
		writeColumn: (list, key, count, target, at, writer) => {
			let rows = key === undefined ? list : gather(list, key, count);
			if (getmetatable(rows) !== undefined) rows = copyList(rows, count);
			for (const index of $range(1, count)) {
				const row = rows.get(index);
				if (!typeIs(row, "table")) refuse(row);
			}
			for (const field of fields) at = field.writeColumn(rows, field.key, count, target, at, writer);
			return at;
		},
		readColumn: (list, key, count, source, at, finish, reader) => {
			const rows = key === undefined ? list : createList(count);
			const [slots, blank] = [rows as unknown as Record<number, Row>, template];
			for (const index of $range(1, count)) slots[index] = table.clone(blank);
			for (const field of fields) at = field.readColumn(rows, field.key, count, source, at, finish, reader);
			if (key !== undefined) scatter(rows, list, key);
			return at;
		},
	};
}
