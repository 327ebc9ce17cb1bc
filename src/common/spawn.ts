//!optimize 2

// A thread belongs to the script that made it, as does what it connects, and `task` drops it once that script is
// destroyed. So an owner's workers are made by a thread of the owner's script, not by whoever has a job for them.

export interface ThreadOwner {
	/** The thread of its last job, if that did not yield. */
	idle?: thread;
	/** From `createMaker`. Without it, or once its script is destroyed, a worker belongs to the caller of `spawn`. */
	maker?: thread;
}

/** The worker whose job returned last. */
let returned: thread | undefined;
/** A job and its arguments, from when it is handed to a worker until it starts. Resuming with arguments costs more. */
let pending: ((a: never, b: never) => void) | undefined;
let first: unknown;
let second: unknown;

// Apart from the loop, so that a waiting worker holds on to no job and no argument.
function runNextJob(): void {
	const [job, a, b] = [pending, first, second];
	pending = undefined;
	first = undefined;
	second = undefined;
	job?.(a as never, b as never);
}

function work(): void {
	const worker = coroutine.running();
	for (;;) {
		runNextJob();
		returned = worker;
		coroutine.yield();
	}
}

function makeWorkers(): void {
	for (;;) coroutine.yield(coroutine.create(work));
}

/** A source of workers that belong to the calling script. */
export function createMaker(): thread {
	return coroutine.create(makeWorkers);
}

function createWorker(maker: thread | undefined): thread {
	const isUsable = maker !== undefined && coroutine.status(maker) === "suspended";
	return isUsable ? (coroutine.resume(maker)[1] as thread) : coroutine.create(work);
}

/**
 * As `task.spawn`, without making a thread each time. A thread serves one owner only, since a job can keep it and have
 * it cancelled long after. The arguments are fixed because roblox-ts allocates a table for a rest parameter.
 */
export function spawn<A, B>(owner: ThreadOwner, job: (a: A, b: B) => void, a: A, b: B): void {
	let worker = owner.idle;
	owner.idle = undefined;
	if (worker === undefined || coroutine.status(worker) !== "suspended") worker = createWorker(owner.maker);
	pending = job;
	first = a;
	second = b;
	task.spawn(worker);
	if ((pending as unknown) !== undefined) {
		owner.maker = undefined;
		worker = createWorker(undefined);
		task.spawn(worker);
	}
	if (returned === worker) owner.idle = worker;
	returned = undefined;
}
