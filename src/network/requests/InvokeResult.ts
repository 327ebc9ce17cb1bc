/**
 * Why a call got no answer:
 * - `timeout`: none came in time.
 * - `left`: the player left.
 * - `dropped`: a limit, a middleware or the schema refused the request, or the network was destroyed.
 * - `failed`: the callback threw, or its answer did not fit the schema.
 */
export type InvokeFailure = "timeout" | "left" | "dropped" | "failed";

export type InvokeResult<T> =
	{ readonly ok: true; readonly value: T } | { readonly ok: false; readonly code: InvokeFailure };

/** The result of a request with `replies`. */
export type InvokeListResult<Values> =
	{ readonly ok: true; readonly values: Values } | { readonly ok: false; readonly code: InvokeFailure };

/** The one byte of a refusal. */
export const enum Refusal {
	Dropped,
	Failed,
}
