//!native
//!optimize 2
import type { InstanceNode } from "../../schema/kinds/instance";
import type { CoderParts } from "../Coder";
import { readBlob } from "../wire/readBlob";
import { refuse, refuseBytes } from "../wire/refuse";

/** One blob, and no bytes. */
export function instanceCoder({ fits }: InstanceNode): CoderParts {
	return {
		minBits: 0,
		maxBits: 0,
		hasBlobs: true,
		signature: "Instance",
		write: (value, _target, at, writer) => {
			if (!fits(value)) refuse(value);
			writer.blobs.push(value as Instance);
			return at;
		},
		read: (_source, at, _finish, reader) => {
			const value = readBlob(reader);
			if (value !== undefined) {
				if (!fits(value)) refuse(value);
			} else if (reader.mayVanish !== true) {
				refuseBytes(
					'the Instance did not arrive. If this side may not see it, set "optional" beside its type = "Instance".',
				);
			}
			return $tuple(value, at);
		},
	};
}
