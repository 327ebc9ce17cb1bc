import { compilePayload, Payload } from "../codec/Payload";
import { fail } from "../common/fail";
import { childPath } from "../common/path";
import { readBoolean, readNamed, readOptional, readOptions, readString } from "../common/readConfig";
import { sortedKeys } from "../common/sortedKeys";
import type { ReadLayer } from "../network/Layer";
import { copyBytes } from "../network/protocol/Frame";
import { rawPayload } from "../network/protocol/rawPayload";
import { addRoute } from "../network/protocol/Route";
import { createPart } from "./parts/createPart";
import { receiveStates } from "./receiveStates";
import { sendStates } from "./sendStates";
import type { Change, State } from "./State";

/** Frames of any length, which read as a `Change`. */
function changePayload({ hasBlobs }: Payload, signature: string): Payload {
	const read: Payload["read"] = (source, start, finish, given, blobStart, blobFinish) => {
		const blobCount = blobFinish - blobStart;
		const blobs =
			blobCount > 0 ? (given as defined[] | undefined)?.move(blobStart, blobFinish - 1, 0, []) : undefined;
		return $tuple(true, identity<Change>({ bytes: copyBytes(source, start, finish), blobs, blobCount }), 0);
	};
	return { ...rawPayload(0, signature), maxBytes: math.huge, hasBlobs, read };
}

/** The layer that keeps a config's `states` in step. */
export const readStates: ReadLayer = (config, routes, names) => {
	const configs = readNamed(config.states, "states");
	const states = sortedKeys(configs).map((name): State => {
		const path = childPath("states", name);
		readString(name, path);
		if (typeIs(configs[name], "string")) fail(path, 'expected a table. Put the schema under "data".');
		const options = readOptions(configs[name], path, ["data", "perPlayer"]);
		const isPerPlayer = readOptional(options, path, "perPlayer", readBoolean) === true;
		const payload = compilePayload(options.data, `${path}.data`, name, names);
		const [part, isPatched] = createPart(payload.survey!.node);
		const changes = changePayload(payload, `state ${payload.signature}`);
		const route = addRoute(routes.server, name, changes, { isInternal: true, isState: true });
		return { name, isPerPlayer, part, isPatched, payload, route };
	});
	// It carries the place of a state that the client needs whole.
	const askRoute = addRoute(routes.client, "a request for a state", rawPayload(2, "state"), { isInternal: true });
	return {
		client: (core, server) => receiveStates(states, askRoute, core, server),
		server: (core, roster) => sendStates(states, askRoute, core, roster),
	};
};
