import { locate } from "../../common/fail";
import { spawn } from "../../common/spawn";
import type { Context, Job, Queue, Runtime } from "./model";

const MOST_WAITING = 256;

function isBusy(queue: Queue): boolean {
	if (queue.undelivered > 0) return true;
	// A thread that threw or was cancelled is dead too, so no listener can stall the queue by failing.
	for (const thread of queue.threads) {
		if (coroutine.status(thread) !== "dead") return true;
	}
	queue.threads.clear();
	return false;
}

/** Starts a listener that the queue waits for. A thread of the caller's script would never end if that were destroyed. */
export function startListener(runtime: Runtime, queue: Queue, listen: () => void): void {
	spawn(runtime.creator, () => queue.threads.push(task.spawn(listen)), undefined, undefined);
}

function serve(runtime: Runtime, queue: Queue, job: Job): void {
	runtime.serving = queue;
	job();
	runtime.serving = undefined;
}

/** Runs `job` now if the context's queue is idle, or else when its turn comes. Returns whether it has to wait. */
export function enqueue(runtime: Runtime, context: Context, job: Job): boolean {
	const queue = context.queue!;
	if (queue.waiting.size() >= MOST_WAITING) {
		const problem = `${MOST_WAITING} actions and events are waiting in the queue, so one was dropped.`;
		warn(locate(`contexts.${context.name}`, `${problem} Does a listener never return?`));
		return false;
	}
	const waits = !queue.waiting.isEmpty() || isBusy(queue);
	if (waits) queue.waiting.push(job);
	else serve(runtime, queue, job);
	return waits;
}

export function dequeue(queue: Queue, job: Job): void {
	const index = queue.waiting.indexOf(job);
	if (index >= 0) queue.waiting.remove(index);
}

/** Starts the next job of one idle queue. Returns whether there was one. */
export function serveQueues(runtime: Runtime): boolean {
	for (const queue of runtime.queues) {
		if (queue.waiting.isEmpty() || isBusy(queue)) continue;
		serve(runtime, queue, queue.waiting.shift()!);
		return true;
	}
	return false;
}
