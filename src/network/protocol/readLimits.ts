import { fail } from "../../common/fail";
import { readInteger, readOptional, readOptions, readPositive } from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import type { NetworkLimits } from "../types";

export type Limits = Required<NetworkLimits>;

const MOST_BYTES = 2 ** 28;

const WHOLE_LIMITS = {
	packetBytes: { least: 16, most: MOST_BYTES, standard: 262144 },
	// The engine drops an unreliable payload over 1,000 bytes, and does not say how much of that is its own.
	unreliableBytes: { least: 16, most: 1000, standard: 900 },
	bytesPerSecond: { least: 1, most: math.huge, standard: 1048576 },
	messagesPerSecond: { least: 1, most: math.huge, standard: 5000 },
	callsInFlight: { least: 1, most: 32768, standard: 128 },
	waitingMessages: { least: 0, most: math.huge, standard: 256 },
	heldMessages: { least: 1, most: math.huge, standard: 1024 },
	backlogBytes: { least: 0, most: MOST_BYTES, standard: 1048576 },
};

export function readLimits(value: unknown): Limits {
	const options = readOptions(value === undefined ? {} : value, "limits", [
		...sortedKeys(WHOLE_LIMITS),
		"middlewareSeconds",
	]);
	const limits = {
		middlewareSeconds: readOptional(options, "limits", "middlewareSeconds", readPositive) ?? 10,
	} as Writable<Limits>;
	for (const name of sortedKeys(WHOLE_LIMITS) as Array<keyof typeof WHOLE_LIMITS>) {
		const { least, most, standard } = WHOLE_LIMITS[name];
		limits[name] = readOptional(options, "limits", name, readInteger, least, most) ?? standard;
	}
	if (options.unreliableBytes !== undefined && limits.unreliableBytes > limits.packetBytes) {
		fail("limits.unreliableBytes", `is over "limits.packetBytes" (${limits.packetBytes}).`);
	}
	limits.unreliableBytes = math.min(limits.unreliableBytes, limits.packetBytes);
	return limits;
}
