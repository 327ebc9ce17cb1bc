import { DatatypeNode, datatypeNode } from "../datatypeNode";
import { lengthProblem, Lengths, readLengths } from "../limits";
import { spend } from "../meter";
import type { Kind } from "../Node";

export interface BufferOptions {
	/** The fewest bytes. Default: 0. */
	readonly min?: number;
	/** The most bytes. Default: 65,535. */
	readonly max?: number;
}

export interface BufferNode extends DatatypeNode<buffer>, Lengths {}

export const bufferKind: Kind = {
	keys: ["min", "max"],
	read: (options, path): BufferNode => {
		const lengths = readLengths(options, path);
		const node = datatypeNode("buffer", (value) => lengthProblem(buffer.len(value), lengths, "byte"));
		return {
			...node,
			...lengths,
			visit: (value, walk) => {
				node.visit(value, walk);
				const isCopied = walk.parsing && typeIs(value, "buffer") && buffer.len(value) <= lengths.max;
				if (isCopied) spend(buffer.len(value) / 4);
				return isCopied ? buffer.fromstring(buffer.tostring(value)) : value;
			},
		};
	},
};
