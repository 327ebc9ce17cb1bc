//!native
//!optimize 2
import { canVanish } from "../../schema/canVanish";
import type { OptionalNode } from "../../schema/modifiers/optional";
import type { CoderParts, Compile } from "../Coder";
import { createList, gather, scatter } from "../wire/columns";
import { readFlag, readFlags, writeFlag, writeFlags } from "../wire/flags";
import { refuseTruncated } from "../wire/refuse";
import { withVanishing } from "../wire/vanishing";
import { compileBranch } from "../work/compileBranch";

/** A flag, then the value if there is one. A column has all the flags, then a column of the values present. */
export function optionalCoder(node: OptionalNode, compile: Compile): CoderParts {
	const branch = compileBranch(node.inner, compile);
	const inner = canVanish(node.inner) ? withVanishing(branch, true) : branch;
	const { minBits, maxBits, hasBlobs, signature, write, read, writeColumn, readColumn } = inner;
	return {
		minBits: 1,
		maxBits: 1 + maxBits,
		hasBlobs,
		signature: `${signature}?`,
		transposes: true,
		write: (value, target, at, writer) => {
			at = writeFlag(value !== undefined, target, at, writer);
			return value === undefined ? at : write(value, target, at, writer);
		},
		read: (source, at, finish, reader) => {
			const [present, after] = readFlag(source, at, finish, reader);
			if (present) return read(source, after, finish, reader);
			return $tuple(undefined, after);
		},
		writeColumn: (list, key, count, target, at, writer) => {
			const values = key === undefined ? list : gather(list, key, count);
			const flags = createList(count);
			const present = createList(count);
			let found = 0;
			for (const index of $range(1, count)) {
				const value = values.get(index);
				flags.set(index, value !== undefined);
				if (value !== undefined) {
					found += 1;
					present.set(found, value);
				}
			}
			at = writeFlags(flags, count, target, at, writer);
			return found === 0 ? at : writeColumn(present, undefined, found, target, at, writer);
		},
		readColumn: (list, key, count, source, at, finish, reader) => {
			// Holds the flags at first, and then what each stands for.
			const values = key === undefined ? list : createList(count);
			at = readFlags(values, count, source, at, finish, reader);
			let found = 0;
			for (const index of $range(1, count)) {
				if (values.get(index) === true) found += 1;
			}
			if (found * minBits > (finish - at) * 8 + 7) refuseTruncated();
			const present = createList(found);
			if (found > 0) at = readColumn(present, undefined, found, source, at, finish, reader);
			let taken = 0;
			for (const index of $range(1, count)) {
				if (values.get(index) === true) {
					taken += 1;
					values.set(index, present.get(taken));
				} else {
					values.delete(index);
				}
			}
			if (key !== undefined) scatter(values, list, key);
			return at;
		},
	};
}
