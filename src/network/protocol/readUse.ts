import { fail } from "../../common/fail";
import { readChoice, readEach, readFunction, readOptional, readOptions } from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import { unknownName } from "../../common/suggest";
import type { Protocol } from "./Protocol";
import type { MiddlewareHandler, Stage } from "../types";

/** A middleware, checked. */
export interface Use {
	readonly stage: Stage;
	readonly messages: ReadonlySet<string> | undefined;
	readonly handler: MiddlewareHandler<unknown, defined>;
}

export function readUse(protocol: Protocol, value: unknown, path: string): Use {
	if (typeIs(value, "function"))
		fail(path, 'got a bare handler. Write { stage = "send" or "receive", handler = ... }.');
	const options = readOptions(value, path, ["stage", "messages", "handler"]);
	const known = sortedKeys({ ...(protocol.messages.client as object), ...(protocol.messages.server as object) });
	const readName = (name: unknown, at: string): string =>
		known.includes(name as string) ? (name as string) : fail(at, unknownName("message", name, known));
	const names = readOptional(options, path, "messages", readEach<string>, readName);
	return {
		stage: readChoice(options.stage, `${path}.stage`, "stage", ["send", "receive"] as const),
		messages: names && new Set(names),
		handler: readFunction(options.handler, `${path}.handler`),
	};
}
