import type { Connection } from "../common/Listeners";
import type { Infer, Schema } from "../schema/types";
import type { NetworkError } from "./NetworkError";
import type { NetworkStats } from "./NetworkStats";

export type Side = "client" | "server";

export interface MessageConfig {
	/** Who may send it. */
	readonly from: Side | "both";
	/** The schema of what it carries. Leave it out for a message that carries nothing. */
	readonly data?: Schema;
}

export interface NetworkLimits {
	/** The largest packet that the server accepts, in bytes. Batches are split to fit. Default 262,144. */
	readonly packetBytes?: number;
	/** Messages of one name, from one sender, kept until a listener connects. Default 256. */
	readonly waitingMessages?: number;
	/** Bytes kept for a peer that has not created its side of the network yet. Default 1,048,576. */
	readonly backlogBytes?: number;
}

export interface NetworkConfig {
	/** Tells the networks of one game apart. Default `"default"`. */
	readonly name?: string;
	readonly messages: { readonly [name: string]: MessageConfig };
	readonly limits?: NetworkLimits;
}

/** What the handles know of a message: its direction, and the type of its data in place of the schema. */
export interface MessageType {
	readonly from: Side | "both";
	readonly data: unknown;
}

/** A `MessageType` for each name. */
export type MessageTypes<M> = { readonly [Name in keyof M]: MessageType };

/** The message types of a config's `messages`. A schema is only worked out where its message is used. */
export type InferMessages<Messages extends NetworkConfig["messages"]> = {
	readonly [Name in keyof Messages]: {
		readonly from: Messages[Name]["from"];
		readonly data: Messages[Name] extends { readonly data: infer S }
			? Infer<S>
			: "data" extends keyof Messages[Name]
				? unknown
				: undefined;
	};
};

/** The names of the messages that `From` may send. */
export type SentBy<M extends MessageTypes<M>, From extends Side> = {
	[Name in keyof M]: [M[Name]["from"] & (From | "both")] extends [never] ? never : Name;
}[keyof M] &
	keyof M;

/** The data argument of a send, which may be left out when it may be nil. */
export type DataArgument<Data> = undefined extends Data ? [data?: Data] : [data: Data];

/** What both sides have. `P` is the type of a player. */
export interface NetworkSide<P = Player> {
	/** Hears of everything that is dropped or goes wrong. While nothing listens, Keywire warns instead. */
	onError(listener: (problem: NetworkError<P>) => void): Connection;
	/** Sends what is batched now, ahead of the end of the frame. */
	flush(): void;
	/** A fresh copy of this side's counters. */
	getStats(): NetworkStats;
	/** Flushes, disconnects every listener and lets go of the remotes. Safe to call twice. */
	destroy(): void;
}

export interface NetworkClient<M extends MessageTypes<M>, P = Player> extends NetworkSide<P> {
	/** Batches a message for the server. Throws on a wrong value, and then sends nothing of it. */
	emit<Name extends SentBy<M, "client">>(name: Name, ...data: DataArgument<M[Name]["data"]>): void;
	/** Listens for a message from the server, starting with any that were waiting for a listener. */
	on<Name extends SentBy<M, "server">>(name: Name, listener: (data: M[Name]["data"]) => void): Connection;
	/** As `on`, for one message only. */
	once<Name extends SentBy<M, "server">>(name: Name, listener: (data: M[Name]["data"]) => void): Connection;
}

export interface NetworkServer<M extends MessageTypes<M>, P = Player> extends NetworkSide<P> {
	/** Batches a message for a player, or once for each of a list. Players who have left are skipped. */
	emit<Name extends SentBy<M, "server">>(
		players: P | ReadonlyArray<P>,
		name: Name,
		...data: DataArgument<M[Name]["data"]>
	): void;
	/** Batches a message for everyone in the game now. */
	emitAll<Name extends SentBy<M, "server">>(name: Name, ...data: DataArgument<M[Name]["data"]>): void;
	/** Batches a message for everyone but a player or a list. */
	emitExcept<Name extends SentBy<M, "server">>(
		players: P | ReadonlyArray<P>,
		name: Name,
		...data: DataArgument<M[Name]["data"]>
	): void;
	/** Listens for a message from any client, starting with any that were waiting for a listener. */
	on<Name extends SentBy<M, "client">>(name: Name, listener: (player: P, data: M[Name]["data"]) => void): Connection;
	/** As `on`, for one message only. */
	once<Name extends SentBy<M, "client">>(
		name: Name,
		listener: (player: P, data: M[Name]["data"]) => void,
	): Connection;
}

export interface Network<M extends MessageTypes<M>> {
	/** For LocalScripts. Using it on the server throws. */
	readonly client: NetworkClient<M>;
	/** For Scripts. Using it on a client throws. */
	readonly server: NetworkServer<M>;
	/** Destroys whichever side this is. */
	destroy(): void;
}

/** The messages as the runtime sees them, with names and data checked as they come. */
export type AnyMessages = { readonly [name: string]: MessageType };
