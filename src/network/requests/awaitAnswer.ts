interface Thenable {
	andThen(onResolved: (value: unknown) => void, onRejected: (problem: unknown) => void): unknown;
}

/** Luau has several Promise libraries, and this method is what they share. A strict table can throw on being asked. */
function isThenable(value: unknown): value is Thenable {
	if (!typeIs(value, "table")) return false;
	const [ok, method] = pcall(() => (value as Record<string, unknown>).andThen);
	return ok && typeIs(method, "function");
}

/** What a callback returned or, if that is a Promise, what it resolves to. Yields until then, and throws if it rejects. */
export function awaitAnswer(answer: unknown): unknown {
	if (!isThenable(answer)) return answer;
	const thread = coroutine.running();
	let outcome: { readonly ok: boolean; readonly value: unknown } | undefined;
	let isWaiting = false;
	const settle = (ok: boolean) => (value: unknown) => {
		if (outcome !== undefined) return;
		outcome = { ok, value };
		if (isWaiting && coroutine.status(thread) === "suspended") task.spawn(thread);
	};
	answer.andThen(settle(true), settle(false));
	isWaiting = true;
	while (outcome === undefined) coroutine.yield();
	return outcome.ok ? outcome.value : error(`its Promise was rejected: ${outcome.value}`, 0);
}
