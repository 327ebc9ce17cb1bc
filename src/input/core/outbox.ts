//!optimize 2
import type { Listeners } from "../../common/Listeners";
import type { ActionEvent } from "../types/events";
import type { Observer, Queue, Runtime } from "./model";
import { serveQueues, startListener } from "./queue";

// State changes first, and listeners hear of it afterwards, in order. So whatever a listener does, every listener
// sees each action's events in the order that they happened.

function listenersOf(runtime: Runtime, event: ActionEvent): LuaTuple<Listeners<ActionEvent>[]> {
	const { listeners } = runtime.actions.get(event.action)!;
	return $tuple(listeners.any, listeners[event.phase], runtime.anyAction);
}

/** Runs an event's listeners on threads that the queue can watch. */
function deliverWatched(runtime: Runtime, event: ActionEvent, queue: Queue): void {
	const [any, phase, all] = listenersOf(runtime, event);
	for (const list of [any, phase, all]) {
		for (const subscription of list.subscriptions) {
			if (subscription.Connected) startListener(runtime, queue, () => subscription.listener(event));
		}
	}
	queue.undelivered -= 1;
}

export function post(runtime: Runtime, event: ActionEvent): void {
	const queue = runtime.serving;
	if (queue === undefined) {
		runtime.outbox.push(event);
	} else {
		queue.undelivered += 1;
		runtime.outbox.push(() => deliverWatched(runtime, event, queue));
	}
}

export function postSignal(runtime: Runtime, name: Parameters<Observer["signal"]>[0], a: string, b?: unknown): void {
	const { observer } = runtime;
	if (observer !== undefined) runtime.outbox.push(() => observer.signal(name, a, b));
}

/** Empties the outbox. From inside a listener it leaves that to the call already under way. */
export function deliver(runtime: Runtime): void {
	if (runtime.delivering) return;
	runtime.delivering = true;
	const { outbox } = runtime;
	do {
		// Not a `for`, which would read the size once: listeners add to the outbox.
		let index = 0;
		while (index < outbox.size()) {
			const item = outbox[index];
			index += 1;
			if (typeIs(item, "function")) {
				item();
			} else {
				const [any, phase, all] = listenersOf(runtime, item);
				if (any.subscriptions.size() > 0) any.fire(item);
				if (phase.subscriptions.size() > 0) phase.fire(item);
				if (all.subscriptions.size() > 0) all.fire(item);
			}
		}
		outbox.clear();
	} while (runtime.queues.size() > 0 && serveQueues(runtime));
	runtime.delivering = false;
}
