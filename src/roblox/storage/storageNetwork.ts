import { createNetwork } from "../network/createNetwork";

function create() {
	return createNetwork({
		name: "keywire:bindings",
		messages: {
			// Whether the save has been read, and the save.
			Load: {
				from: "client",
				replies: ["boolean", { type: "unknown", optional: true }],
				rate: { perSecond: 1, burst: 4 },
			},
			// A save of the entries that changed, and the ids of those that were reset. The reply: whether all was taken.
			Change: {
				from: "client",
				args: ["unknown", { type: "array", of: "string", max: 2048 }],
				reply: "boolean",
				rate: { perSecond: 2, burst: 6 },
			},
			Writing: { from: "server", data: { type: "literal", values: ["saving", "saved", "failed"] } },
		},
	});
}

let network: ReturnType<typeof create> | undefined;

/** Made on first use, so that a game which saves no bindings has no remote for it. */
export function storageNetwork(): ReturnType<typeof create> {
	return (network ??= create());
}
