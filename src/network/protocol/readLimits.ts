import { readInteger, readOptional, readOptions } from "../../common/readConfig";
import type { NetworkLimits } from "../types";

export type Limits = Required<NetworkLimits>;

const MOST_BYTES = 2 ** 28;

export function readLimits(value: unknown): Limits {
	const options = readOptions(value === undefined ? {} : value, "limits", [
		"packetBytes",
		"waitingMessages",
		"backlogBytes",
	]);
	return {
		packetBytes: readOptional(options, "limits", "packetBytes", readInteger, 16, MOST_BYTES) ?? 262144,
		waitingMessages: readOptional(options, "limits", "waitingMessages", readInteger, 0) ?? 256,
		backlogBytes: readOptional(options, "limits", "backlogBytes", readInteger, 0, MOST_BYTES) ?? 1048576,
	};
}
