import { compilePayload } from "../../codec/Payload";
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { failExpected, readChoice, readNamed, readOptions, readString } from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import type { Side } from "../types";
import { emptyPayload } from "./emptyPayload";
import { Limits, readLimits } from "./readLimits";
import { addRoute, Route } from "./Route";

/** A checked config. Both tables are keyed by the side that sends. */
export interface Protocol {
	readonly name: string;
	readonly limits: Limits;
	/** Every kind of frame, by code. A layer above may add its own until an endpoint is made. */
	readonly routes: Readonly<Record<Side, Route[]>>;
	/** The routes of the user's messages, by name. */
	readonly messages: Readonly<Record<Side, Map<string, Route>>>;
}

export function readProtocol(config: unknown): Protocol {
	if (!typeIs(config, "table")) failExpected("", "a network config", config);
	const options = readOptions(config, "", ["name", "messages", "limits"]);
	const protocol: Protocol = {
		name: options.name === undefined ? "default" : readName(options.name),
		limits: readLimits(options.limits),
		routes: { client: [], server: [] },
		messages: { client: new Map(), server: new Map() },
	};
	const messages = readNamed(options.messages, "messages");
	for (const name of sortedKeys(messages)) addMessage(protocol, name, messages[name]);
	return protocol;
}

/** The name becomes part of an Instance's, which the engine cuts at 100 characters. */
function readName(value: unknown): string {
	const name = readString(value, "name");
	if (name.size() > 64) failExpected("name", "at most 64 bytes", name);
	return name;
}

function addMessage(protocol: Protocol, name: string, config: unknown): void {
	const path = childPath("messages", name);
	readString(name, path);
	const options = readOptions(config, path, ["from", "data"]);
	const from = readChoice(options.from, `${path}.from`, "sender", ["client", "server", "both"]);
	const payload =
		options.data === undefined ? emptyPayload(name) : compilePayload(options.data, `${path}.data`, name);
	const { packetBytes } = protocol.limits;
	if (from !== "server" && payload.minBytes >= packetBytes) {
		fail(path, `takes at least ${payload.minBytes} bytes, so it never fits "limits.packetBytes" (${packetBytes}).`);
	}
	for (const side of ["client", "server"] as const) {
		if (from === side || from === "both") {
			protocol.messages[side].set(name, addRoute(protocol.routes[side], name, payload));
		}
	}
}
