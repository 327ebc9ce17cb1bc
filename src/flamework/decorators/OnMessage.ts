import type { Connection } from "../../common/Listeners";
import type { Answer, Carries, MessageTypes, SentBy, Side } from "../../network/types";
import { Decorates, decorateWith } from "./hooks";
import { Listenable, onWithSharedBacklog } from "./sharedBacklog";

interface Receiver {
	setCallback(name: unknown, callback: Callback): Connection;
}

type Sender<Here> = Here extends "server" ? "client" : "server";
type Received<Here, P, Data> = Here extends "server" ? [player: P, data: Data] : [data: Data];

/** Calls a method with each message, from ignition on: `(player, data)` on the server, `(data)` on a client. */
export function OnMessage<M extends MessageTypes<M>, P, Here extends Side, Name extends SentBy<M, Sender<Here>>>(
	side: Carries<M, P, Here>,
	name: Name,
): Decorates<Received<Here, P, M[Name]["data"]>> {
	return decorateWith("OnMessage", side, (listener) =>
		onWithSharedBacklog(side as unknown as Listenable, name, listener),
	);
}

/** Makes a method the callback of a request, from ignition on. It may yield, or be `async`. */
export function OnRequest<M extends MessageTypes<M>, P, Here extends Side, Name extends SentBy<M, Sender<Here>, true>>(
	side: Carries<M, P, Here>,
	name: Name,
): Decorates<
	Received<Here, P, M[Name]["data"]>,
	Answer<M[Name]["givenReply"]> | Promise<Answer<M[Name]["givenReply"]>>
> {
	return decorateWith("OnRequest", side, (method) =>
		(side as unknown as Receiver).setCallback(name, (first: unknown, second: unknown) => {
			const answer = method(first, second);
			return Promise.is(answer) ? answer.expect() : answer;
		}),
	);
}
