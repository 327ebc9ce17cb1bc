//!optimize 2

export interface ThreadOwner {
	/** The thread of its last job, if that did not yield. */
	idle?: thread;
}

/** The worker whose job returned last. */
let returned: thread | undefined;

// Apart from the loop, so that a waiting worker holds on to no job and no argument.
function runNextJob(): void {
	const [job, a, b] = coroutine.yield() as LuaTuple<[(a: unknown, b: unknown) => void, unknown, unknown]>;
	job(a, b);
}

function work(): void {
	const worker = coroutine.running();
	for (;;) {
		runNextJob();
		returned = worker;
	}
}

/**
 * As `task.spawn`, without making a thread each time. A thread serves one owner only, since a job can keep it and have
 * it cancelled long after. The arguments are fixed because roblox-ts allocates a table for a rest parameter.
 */
export function spawn<A, B>(owner: ThreadOwner, job: (a: A, b: B) => void, a: A, b: B): void {
	let worker = owner.idle;
	owner.idle = undefined;
	if (worker === undefined || coroutine.status(worker) !== "suspended") {
		worker = coroutine.create(work);
		coroutine.resume(worker);
	}
	task.spawn(worker, job, a, b);
	if (returned === worker) owner.idle = worker;
	returned = undefined;
}
