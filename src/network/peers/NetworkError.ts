/** Why something was dropped or went wrong. The codes are stable; the `detail` beside them is for people. */
export type NetworkErrorCode =
	| "invalid"
	| "malformed"
	| "oversized"
	| "flood"
	| "rate"
	| "busy"
	| "mismatch"
	| "listener"
	| "callback"
	| "middleware"
	| "dropped"
	| "unmatched"
	| "unheard"
	| "backlog"
	| "unreachable";

export interface NetworkError<P = Player> {
	readonly code: NetworkErrorCode;
	/** Whose traffic it was. Nil on a client. */
	readonly player: P | undefined;
	/** The name of the message, when the problem belongs to one. */
	readonly message: string | undefined;
	readonly detail: string;
	/** Set when what was lost had been sent by this side. */
	readonly outgoing?: true;
}
