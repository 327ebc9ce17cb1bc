//!native
//!optimize 2
import { meter } from "../../schema/meter";
import type { StagedNode } from "../../schema/modifiers/Staged";
import type { Coder, CoderParts, Compile, List, Reader, Row } from "../Coder";
import { createList } from "../wire/columns";
import { Refusal, refuse, TracingReader } from "../wire/refuse";

type Writers = Pick<Coder, "write" | "writeColumn">;
type Readers = Pick<Coder, "read" | "readColumn">;

function cell(list: List, key: string | undefined, index: number): unknown {
	return key === undefined ? list.get(index) : (list.get(index) as Row)[key];
}

function stagedWriters({ fill, inspect }: StagedNode, { write, writeColumn }: Coder): Writers {
	if (fill === undefined && inspect === undefined) return { write, writeColumn };
	const complete = (value: unknown): unknown => {
		if (value !== undefined || fill === undefined) return value;
		// The receiver reads the result like any other value.
		const { spent } = meter;
		const [filled] = fill();
		meter.spent = spent;
		return filled;
	};
	// The inner coder goes first, so that a user's function sees only values of the right type.
	const admit = (value: unknown): void => {
		if (inspect !== undefined && inspect(value) !== undefined) refuse(value);
	};
	return {
		write: (given, target, at, writer) => {
			const value = complete(given);
			at = write(value, target, at, writer);
			admit(value);
			return at;
		},
		writeColumn: (list, key, count, target, at, writer) => {
			const values = createList(count);
			for (const index of $range(1, count)) values.set(index, complete(cell(list, key, index)));
			at = writeColumn(values, undefined, count, target, at, writer);
			for (const index of $range(1, count)) admit(values.get(index));
			return at;
		},
	};
}

function stagedReaders({ receive, reword }: StagedNode, { read, readColumn }: Coder): Readers {
	if (receive === undefined && reword === undefined) return { read, readColumn };
	const settle = (value: unknown, reader: Reader, item?: number): unknown => {
		if (receive === undefined || (value === undefined && reader.mayVanish === true)) return value;
		const [result, problem] = receive(value);
		if (problem !== undefined) error(identity<Refusal>({ value, problem, item }));
		return result;
	};
	// Once the second pass has a fault, values are incomplete and no stage may see them.
	return {
		read: (source, at, finish, reader: TracingReader) => {
			const [value, after] = read(source, at, finish, reader);
			const { fault } = reader;
			if (fault === undefined) return $tuple(settle(value, reader), after);
			if (reword === undefined || value !== fault || fault.path !== "") return $tuple(value, after);
			reader.fault = { ...fault, message: reword(fault.value, fault.message) };
			return $tuple(reader.fault, after);
		},
		readColumn: (list, key, count, source, at, finish, reader: TracingReader) => {
			at = readColumn(list, key, count, source, at, finish, reader);
			if (receive === undefined || reader.fault !== undefined) return at;
			for (const index of $range(1, count)) {
				const value = settle(cell(list, key, index), reader, index);
				if (key === undefined) list.set(index, value);
				else (list.get(index) as Row)[key] = value;
			}
			return at;
		},
	};
}

/** The bytes of the inner node, alone or in a column, with a modifier's stages run around them. */
export function stagedCoder(node: StagedNode, compile: Compile): CoderParts {
	const inner = compile(node.inner);
	// Named one by one: whatever else a coder offers its parent would be a way around the stages.
	const { minBits, maxBits, hasBlobs, signature, transposes } = inner;
	return {
		minBits,
		maxBits,
		hasBlobs,
		signature,
		transposes,
		...stagedWriters(node, inner),
		...stagedReaders(node, inner),
	};
}
