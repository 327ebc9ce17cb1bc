import type { Subscription } from "../../common/Listeners";
import type { Budget } from "./Budget";
import type { Inbox } from "./Inbox";
import type { Packet } from "./Packet";

/** A listener of a message. On a client it is given the value alone. */
export interface Listener extends Subscription<unknown, unknown> {
	readonly owner: {
		/** The listener has yielded, and taken a packet's thread with it. */
		setApart(listener: Listener): void;
		reportThrow(player: defined | undefined, problem: unknown): void;
		runApart(listener: Listener, player: defined | undefined, value: unknown): void;
	};
	/** Whether it runs on the packet's thread. It earns that by a run on a thread of its own that does not yield. */
	sharesThread: boolean;
	hasYielded: boolean;
}

/** One thread's reading of a packet. It ends with the packet or the budget, or when a listener yields or throws. */
export interface Dispatch {
	readonly inbox: Inbox;
	readonly packet: Packet;
	readonly budget: Budget;
	/** Set once the reading has gone on without this thread, which must then stop as soon as its listener returns. */
	isOver: boolean;
	/** The listener that is running. */
	current: Listener | false;
	/** While a message with several listeners is being delivered: them, the place of the next, and its value. */
	rest: ReadonlyArray<Listener> | false;
	place: number;
	value: unknown;
	/** Why the rest of the packet cannot be read. */
	problem: string | false;
}
