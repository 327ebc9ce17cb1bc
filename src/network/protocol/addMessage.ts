import { compilePayload, Payload } from "../../codec/Payload";
import { fail } from "../../common/fail";
import { readBoolean, readChoice, readOptional, readOptions, readPositive, readString } from "../../common/readConfig";
import { readRate } from "./readRate";
import type { Side } from "../types";
import { emptyPayload } from "./emptyPayload";
import type { Protocol } from "./Protocol";
import { rawPayload } from "./rawPayload";
import { addRoute } from "./Route";

const KEYS = ["from", "data", "unreliable", "rate", "reply", "timeout"];
const DEFAULT_TIMEOUT = 10;

export const OTHER_SIDE: Readonly<Record<Side, Side>> = { client: "server", server: "client" };

function checkFits({ minBytes }: Payload, path: string, limitName: string, limit: number): void {
	if (minBytes >= limit)
		fail(path, `takes at least ${minBytes} bytes, so it never fits "limits.${limitName}" (${limit}).`);
}

function readPayload({ names }: Protocol, schema: unknown, path: string, name: string): Payload {
	return schema === undefined ? emptyPayload(name) : compilePayload(schema, path, name, names);
}

/** Checks one message, and gives it a route from each side that sends it. */
export function addMessage(protocol: Protocol, name: string, config: unknown, path: string): void {
	const { limits, routes, refusals } = protocol;
	readString(name, path);
	const options = readOptions(config, path, KEYS);
	const from = readChoice(options.from, `${path}.from`, "sender", ["client", "server", "both"]);
	const payload = readPayload(protocol, options.data, `${path}.data`, name);
	const unreliable = readOptional(options, path, "unreliable", readBoolean);
	const rate = readOptional(options, path, "rate", readRate);
	const timeout = readOptional(options, path, "timeout", readPositive);
	const hasId = options.reply !== undefined;
	const answer = readPayload(
		protocol,
		options.reply === true ? undefined : options.reply,
		`${path}.reply`,
		`${name}.reply`,
	);

	if (from !== "server") checkFits(payload, path, "packetBytes", limits.packetBytes);
	if (from !== "client") checkFits(answer, `${path}.reply`, "packetBytes", limits.packetBytes);
	if (unreliable) checkFits(payload, path, "unreliableBytes", limits.unreliableBytes);
	if (unreliable && hasId) fail(path, 'a request is always reliable. Remove "unreliable" or "reply".');
	if (rate !== undefined && from === "server")
		fail(`${path}.rate`, "limits what clients send, and only the server sends this.");
	if (timeout !== undefined && !hasId) fail(`${path}.timeout`, 'is how long a request waits. Add a "reply" schema.');

	for (const side of ["client", "server"] as const) {
		if (from !== side && from !== "both") continue;
		const other = OTHER_SIDE[side];
		if (hasId)
			refusals[other] ??= addRoute(routes[other], "a refusal", rawPayload(1, "refusal"), {
				hasId,
				isInternal: true,
			});
		const reply = hasId ? addRoute(routes[other], name, answer, { hasId }) : undefined;
		const traits = {
			unreliable,
			hasId,
			reply,
			timeout: timeout ?? DEFAULT_TIMEOUT,
			rate: side === "client" ? rate : undefined,
		};
		protocol.messages[side].set(name, addRoute(routes[side], name, payload, traits));
	}
}
