//!native
//!optimize 2
import type { RefNode } from "../../schema/kinds/ref";
import { MAX_DEPTH, TOO_DEEP } from "../../schema/limits";
import { meter, spend } from "../../schema/meter";
import type { Node } from "../../schema/Node";
import { validate } from "../../schema/validate";
import type { Coder, CoderParts, Compile, Writer } from "../Coder";
import { allowClaims } from "../wire/claims";
import { refuse, refuseBytes } from "../wire/refuse";
import { costOf } from "../work/costs";

/** A definition's coder, which is missing while it is being compiled. */
interface Slot {
	readonly id: number;
	coder?: Coder;
}

interface CountingWriter extends Writer {
	/** References followed since the outermost. */
	followed?: number;
	/** Checks the value of the outermost. */
	outermost?: Node;
	outermostValue?: unknown;
}

/** A value this large may be a few shared tables that expand without end, which only a walk can tell. */
const SUSPECT_REFERENCES = 2 ** 16;

/** The definitions met inside the outermost reference that each compilation is in. */
const open = new WeakMap<Compile, Map<Node, Slot>>();

/** The bytes of the schema that it names. A column is its values one after another, which lets recursion end. */
export function refCoder({ definition }: RefNode, compile: Compile): CoderParts {
	const named = definition.load()!;
	const enclosing = open.get(compile);
	const slots = enclosing ?? new Map<Node, Slot>();
	const known = slots.get(named);
	const slot = known ?? { id: slots.size() + 1 };
	if (known === undefined) {
		slots.set(named, slot);
		open.set(compile, slots);
		slot.coder = compile(named);
		if (enclosing === undefined) open.delete(compile);
	}
	// A recursive value must say where it ends, which takes a flag at least.
	const { minBits, maxBits, hasBlobs } = slot.coder ?? { minBits: 1, maxBits: math.huge, hasBlobs: false };
	const work = costOf(named).alone;
	return {
		minBits,
		maxBits,
		hasBlobs,
		signature: known === undefined ? `@${slot.id}=${slot.coder!.signature}` : `#${slot.id}`,
		write: (value, target, at, writer: CountingWriter) => {
			const { depth } = writer;
			if (depth === 0) {
				writer.followed = 0;
				writer.outermost = named;
				writer.outermostValue = value;
			} else {
				const followed = writer.followed! + 1;
				writer.followed = followed;
				if (depth >= MAX_DEPTH) refuse(value);
				if (followed === SUSPECT_REFERENCES) {
					const { spent } = meter;
					if (!validate(writer.outermost!, writer.outermostValue, "", 1).isEmpty()) refuse(value);
					meter.spent = spent;
				}
			}
			spend(work);
			writer.depth = depth + 1;
			at = slot.coder!.write(value, target, at, writer);
			writer.depth = depth;
			if (depth === 0) writer.outermostValue = undefined;
			return at;
		},
		read: (source, at, finish, reader) => {
			const { depth } = reader;
			if (depth >= MAX_DEPTH) refuseBytes(TOO_DEEP);
			if (depth === 0) allowClaims(finish - at, reader);
			spend(work);
			reader.depth = depth + 1;
			const [value, after] = slot.coder!.read(source, at, finish, reader);
			reader.depth = depth;
			return $tuple(value, after);
		},
	};
}
