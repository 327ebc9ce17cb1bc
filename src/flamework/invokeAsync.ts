import { locate } from "../common/fail";
import type { InvokeFailure, InvokeListResult, InvokeResult } from "../network/requests/InvokeResult";
import type { Arguments } from "../network/signatures";
import type { Carries, MessageTypes, SentBy } from "../network/types";
import { packValues, unpackValues } from "./Values";

/** What `invokeAsync` rejects with when a call gets no answer. `tostring` gives a sentence. */
export interface InvokeError {
	readonly code: InvokeFailure;
}

interface Asker {
	invoke(...args: unknown[]): InvokeResult<unknown> | InvokeListResult<unknown>;
}

const PRINTABLE: LuaMetatable<InvokeError> = {
	__tostring: ({ code }) => locate("invokeAsync", `the request got no answer: "${code}".`),
};

/**
 * `client.invoke` as a Promise of the reply, or of the list of `replies`. It rejects with an `InvokeError` when there
 * is no answer, and with the error of `invoke` on a wrong value. Cancelling it stops the wait and discards the reply;
 * the request is not recalled.
 */
export function invokeAsync<M extends MessageTypes<M>, P, Name extends SentBy<M, "client", true>>(
	client: Carries<M, P, "client">,
	name: Name,
	...values: Arguments<M, Name>
): Promise<M[Name]["reply"]>;
/** `server.invoke` as a Promise of the reply, which rejects and cancels as the client's does. */
export function invokeAsync<M extends MessageTypes<M>, P, Name extends SentBy<M, "server", true>>(
	server: Carries<M, P, "server">,
	player: NoInfer<P>,
	name: Name,
	...values: Arguments<M, Name>
): Promise<M[Name]["reply"]>;
export function invokeAsync(side: unknown, ...varargs: unknown[]): Promise<unknown> {
	const values = packValues(...varargs);
	// Cancelling a Promise closes its executor's thread, which `invoke` then leaves alone.
	return new Promise((resolve, reject) => {
		const result = (side as Asker).invoke(unpackValues(values));
		if (result.ok) resolve("values" in result ? result.values : result.value);
		else reject(setmetatable({ code: result.code }, PRINTABLE));
	});
}
