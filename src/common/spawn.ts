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
/** True from when a job is handed to a worker until it starts. */
let isPending = false;

// Apart from the loop, so that a waiting worker holds on to no job and no argument.
function runNextJob(): void {
	const [job, a, b] = coroutine.yield() as LuaTuple<[(a: unknown, b: unknown) => void, unknown, unknown]>;
	isPending = false;
	job(a, b);
}

function work(): void {
	const worker = coroutine.running();
	for (;;) {
		runNextJob();
		returned = worker;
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
	const worker = isUsable ? (coroutine.resume(maker)[1] as thread) : coroutine.create(work);
	coroutine.resume(worker);
	return worker;
}

/**
 * As `task.spawn`, without making a thread each time. A thread serves one owner only, since a job can keep it and have
 * it cancelled long after. The arguments are fixed because roblox-ts allocates a table for a rest parameter.
 */
export function spawn<A, B>(owner: ThreadOwner, job: (a: A, b: B) => void, a: A, b: B): void {
	let worker = owner.idle;
	owner.idle = undefined;
	if (worker === undefined || coroutine.status(worker) !== "suspended") worker = createWorker(owner.maker);
	isPending = true;
	task.spawn(worker, job, a, b);
	if (isPending) {
		owner.maker = undefined;
		worker = createWorker(undefined);
		task.spawn(worker, job, a, b);
		isPending = false;
	}
	if (returned === worker) owner.idle = worker;
	returned = undefined;
}
