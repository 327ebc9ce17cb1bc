import type { Connection } from "../../common/Listeners";
import type { AnswerOf, Heard, IfList } from "../../network/signatures";
import type { Carries, MessageTypes, SentBy, Side } from "../../network/types";
import { Decorates, decorateWith } from "./hooks";
import { Listenable, onWithSharedBacklog } from "./sharedBacklog";

interface Receiver {
	setCallback(name: unknown, callback: Callback): Connection;
}

type Sender<Here> = Here extends "server" ? "client" : "server";
type Received<Here, P, Values extends unknown[]> = Here extends "server" ? [player: P, ...values: Values] : Values;

/** Passes on what a method returned, or waits for it if that is a Promise. */
function settle(answer: unknown, ...varargs: unknown[]): LuaTuple<unknown[]> {
	if (Promise.is(answer)) return $tuple(answer.expect());
	return $tuple(answer, ...varargs);
}

/** Calls a method with each message, from ignition on: its values, after the player on the server. */
export function OnMessage<M extends MessageTypes<M>, P, Here extends Side, Name extends SentBy<M, Sender<Here>>>(
	side: Carries<M, P, Here>,
	name: Name,
): Decorates<Received<Here, P, Heard<M, Name>>> {
	return decorateWith("OnMessage", side, (listener) =>
		onWithSharedBacklog(side as unknown as Listenable, name, listener),
	);
}

/**
 * Makes a method the callback of a request, from ignition on. It may yield. It may be `async` unless the request has
 * `replies`, since an `async` function keeps only the first value that it returns.
 */
export function OnRequest<M extends MessageTypes<M>, P, Here extends Side, Name extends SentBy<M, Sender<Here>, true>>(
	side: Carries<M, P, Here>,
	name: Name,
): Decorates<
	Received<Here, P, Heard<M, Name>>,
	AnswerOf<M, Name> | IfList<M, Name, "hasReplies", never, Promise<AnswerOf<M, Name>>>
> {
	return decorateWith("OnRequest", side, (method) =>
		(side as unknown as Receiver).setCallback(name, (...varargs: unknown[]) => settle(method(...varargs))),
	);
}
