import type { Payload } from "../../codec/Payload";
import { describe } from "../../common/describe";
import { fail } from "../../common/fail";

/** The payload of a message that has no `data`, or of a `reply` that is `true`. Its frames have no size, so reading one cannot fail. */
export function emptyPayload(name: string, key = "data"): Payload {
	const nothing = buffer.create(0);
	return {
		minBytes: 0,
		maxBytes: 0,
		hasBlobs: false,
		runsCallbacks: false,
		signature: "",
		write: (value) => {
			if (value !== undefined) fail(name, `carries no data, got ${describe(value)}. Give it a "${key}" schema.`);
			return $tuple(nothing, 0, 0);
		},
		read: () => $tuple(true, undefined, 0),
		explain: () => ({ path: name, message: "carries no data.", value: undefined }),
		quick: {
			room: 0,
			work: 0,
			write: (value, _, at) => (value === undefined ? at : undefined),
			read: () => undefined,
		},
	};
}
