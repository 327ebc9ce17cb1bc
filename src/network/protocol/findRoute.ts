import { describe } from "../../common/describe";
import { fail } from "../../common/fail";
import { sortedKeys } from "../../common/sortedKeys";
import { unknownName } from "../../common/suggest";
import type { Side } from "../types";
import { OTHER_SIDE } from "./addMessage";
import type { Protocol } from "./Protocol";
import type { Route } from "./Route";

/** The methods that take the name of a message: whether each sends it, and whether it has to be a request. */
const METHODS = {
	emit: { sends: true, isRequest: false },
	emitAll: { sends: true, isRequest: false },
	emitExcept: { sends: true, isRequest: false },
	invoke: { sends: true, isRequest: true },
	call: { sends: true, isRequest: true },
	poll: { sends: false, isRequest: false },
	on: { sends: false, isRequest: false },
	once: { sends: false, isRequest: false },
	setCallback: { sends: false, isRequest: true },
};

export type Method = keyof typeof METHODS;

/** The route that a method of `side` means by `name`. Throws with the reason if there is none. */
export function findRoute({ messages, routes }: Protocol, side: Side, method: Method, name: unknown): Route {
	const { sends, isRequest } = METHODS[method];
	const sender = sends ? side : OTHER_SIDE[side];
	const route = messages[sender].get(name as string);
	if (route !== undefined && route.hasId === isRequest) return route;

	const place = `${side}:${method}`;
	if (route !== undefined) {
		if (isRequest) fail(place, `"${name}" has no "reply". Give it one, or use emit and on.`);
		fail(
			place,
			`"${name}" has ${route.reply!.isSpread ? '"replies"' : 'a "reply"'}, so it is a request. Use invoke and setCallback.`,
		);
	}
	if (!typeIs(name, "string")) {
		const order =
			side === "server" && (method === "emit" || method === "invoke" || method === "call")
				? " (the player comes first)"
				: "";
		fail(
			place,
			`expected the name of a message, got ${describe(name)}. Check the arguments${order}, and the colon.`,
		);
	}
	if (!messages[OTHER_SIDE[sender]].has(name)) {
		if (routes.server.some((other) => other.isState === true && other.name === name))
			fail(place, `"${name}" is a state, not a message. Use setState on the server, and onState on a client.`);
		fail(place, unknownName("message", name, sortedKeys(messages[sender])));
	}
	fail(
		place,
		`"${name}" is sent by the ${OTHER_SIDE[sender]}, so the ${side} cannot ${sends ? "send" : "listen for"} it. Change its "from" to allow that.`,
	);
}
