//!optimize 2
import { readFunction } from "./readConfig";
import { createMaker, spawn, ThreadOwner } from "./spawn";

/** What every subscription returns. Janitor, Trove and Maid accept it. */
export interface Connection {
	readonly Connected: boolean;
	/** Stops the subscription. Safe to call twice, and from inside a listener. */
	Disconnect(): void;
}

export interface Subscription<A, B> extends ThreadOwner {
	Connected: boolean;
	Disconnect(): void;
	readonly listener: (a: A, b: B) => void;
}

/** Listeners in the order they connected. One that throws or yields never affects another. */
export class Listeners<A, B = void> {
	/** Replaced, never changed, so that a dispatch under way keeps the list it began with. */
	public subscriptions: ReadonlyArray<Subscription<A, B>> = [];

	public constructor(private readonly onDisconnect?: () => void) {}

	/** @param caller The public method, for the error when `listener` is not a function. */
	public connect(listener: (a: A, b: B) => void, caller: string): Connection {
		readFunction(listener, caller);
		const remove = (): void => {
			this.subscriptions = this.subscriptions.filter((other) => other !== subscription);
			this.onDisconnect?.();
		};
		const subscription: Subscription<A, B> = {
			Connected: true,
			listener,
			maker: createMaker(),
			Disconnect() {
				subscription.Connected = false;
				remove();
			},
		};
		this.subscriptions = [...this.subscriptions, subscription];
		return subscription;
	}

	public fire(a: A, b: B): void {
		for (const subscription of this.subscriptions) {
			if (subscription.Connected) spawn(subscription, subscription.listener, a, b);
		}
	}

	public isEmpty(): boolean {
		return this.subscriptions.size() === 0;
	}

	public disconnectAll(): void {
		for (const subscription of this.subscriptions) subscription.Connected = false;
		this.subscriptions = [];
		this.onDisconnect?.();
	}
}
