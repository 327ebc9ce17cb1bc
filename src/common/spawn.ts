//!optimize 2

type Job = (a: unknown, b: unknown, c: unknown) => void;

let idle: thread | undefined;

// Apart from the loop, so that a waiting worker holds on to no job and no argument.
function runNextJob(): void {
	const [job, a, b, c] = coroutine.yield() as LuaTuple<[Job, unknown, unknown, unknown]>;
	job(a, b, c);
}

function work(): void {
	const worker = coroutine.running();
	for (;;) {
		runNextJob();
		idle = worker;
	}
}

/**
 * Runs `job` now, on a thread of its own, so that it can throw or yield without touching the caller. The thread is
 * used again once the job returns. The arguments are fixed because roblox-ts allocates a table for a rest parameter.
 */
export function spawn<A, B, C>(job: (a: A, b: B, c: C) => void, a?: A, b?: B, c?: C): void {
	let worker = idle;
	idle = undefined;
	// A job can keep its thread and have it cancelled later.
	if (worker === undefined || coroutine.status(worker) !== "suspended") {
		worker = coroutine.create(work);
		coroutine.resume(worker);
	}
	task.spawn(worker, job, a, b, c);
}
