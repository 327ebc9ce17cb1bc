import type { Side } from "../types";

export type Stage = "send" | "receive";

/** Return it from a middleware handler to drop the message. */
export const Drop = table.freeze(setmetatable({}, { __tostring: () => "Keywire.Drop" })) as unknown as Drop;
export type Drop = { readonly _nominal_Drop: unique symbol };

/** One message on its way through the middleware. Its functions take a dot or a colon. */
export interface MiddlewareContext<Data = unknown, P = Player, Name extends string = string> {
	readonly message: Name;
	readonly stage: Stage;
	readonly side: Side;
	readonly unreliable: boolean;
	/** On the server: the sender, or the recipient of a send that has just one. */
	readonly player: P | undefined;
	/** On the server: the sender, or every recipient. */
	readonly players: ReadonlyArray<P>;
	/** Seconds on the network's clock, when the message entered the middleware. */
	readonly time: number;
	/** For a message with `args`, the list of its values. */
	readonly data: Data;
	/** Replaces the data for later handlers and for delivery. Throws if it does not fit the schema. */
	readonly updateData: (data: Data) => void;
	/** A copy of the encoded data. */
	readonly getRawData: () => { readonly buffer: buffer; readonly blobs: ReadonlyArray<unknown> };
	/** Yields on the network's clock, which on a loopback is the sum of its steps. */
	readonly wait: (seconds: number) => void;
}

export type MiddlewareHandler<Data = unknown, P = Player, Name extends string = string> = (
	context: MiddlewareContext<Data, P, Name>,
) => Drop | undefined | void;

export interface Middleware<Data = unknown, P = Player, Name extends string = string> {
	readonly stage: Stage;
	/** Default: every message. */
	readonly messages?: ReadonlyArray<Name>;
	readonly handler: MiddlewareHandler<NoInfer<Data>, P, NoInfer<Name>>;
}
