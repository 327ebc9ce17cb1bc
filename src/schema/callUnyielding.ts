//!optimize 2

// Making the caller's thread unyieldable would not do: a function that waits hands its thread out before it yields,
// and the caller would be woken later. So the function runs on another thread, which is ended if it yields.

type Callback = (value: unknown) => unknown;
type Called = LuaTuple<[ok: boolean, result: unknown, second: unknown]>;

interface Runner {
	thread: thread;
	readonly resume: (callback?: Callback, value?: unknown) => LuaTuple<[unknown, boolean, unknown, unknown]>;
}

/** Tells the runner's own yield from one of the function's. */
const RETURNED = {};

/** Taken for the length of a call, since the function can make another. */
let idle: Runner | undefined;

function serve(runner: Runner): void {
	runner.thread = coroutine.running();
	let [callback, value] = coroutine.yield() as LuaTuple<[Callback, unknown]>;
	for (;;) {
		const [ok, result, second] = pcall(callback, value) as unknown as Called;
		value = undefined;
		[callback, value] = coroutine.yield(RETURNED, ok, result, second) as LuaTuple<[Callback, unknown]>;
	}
}

function createRunner(): Runner {
	const resume = coroutine.wrap(serve);
	const runner = { resume } as unknown as Runner;
	resume(runner);
	return runner;
}

/** `pcall`, for which a yield is an error too. The rest of a function that yields never runs. */
export function callUnyielding(callback: Callback, value: unknown): Called {
	// A thread ends with the script that made it.
	const runner = idle !== undefined && coroutine.status(idle.thread) === "suspended" ? idle : createRunner();
	idle = undefined;
	const [sign, ok, result, second] = runner.resume(callback, value);
	if (sign === RETURNED) {
		idle = runner;
		return $tuple(ok, result, second);
	}
	task.cancel(runner.thread);
	return $tuple(false, "it yielded, which a function in a schema must not do.", undefined);
}

/** Calls `use`, which looks into a table that has a metatable, so that a metamethod that waits cannot wake the caller. */
export function callAside<Args extends unknown[], T>(use: (...args: Args) => T, ...args: Args): T {
	const [ok, result] = callUnyielding(() => use(...args), undefined);
	return ok ? (result as T) : error(result, 0);
}
