import { Worker } from "node:worker_threads";
import type { Entry } from "../read/project/openProject";
import { Refusal } from "../Refusal";

export interface Call {
	readonly command: string;
	readonly args: readonly unknown[];
	/** How long it may run, and what to say when it runs longer. */
	readonly seconds: number;
	readonly tooSlow: string;
}

export interface Job {
	readonly calls: readonly Call[];
	/** The module whose project the calls may read. */
	readonly entry?: Entry;
}

export type WorkerMessage = { kind: "started" } | { kind: "read"; file: string } | { kind: "result"; value: unknown };

const OUT_OF_MEMORY = /\bOOM\b|not enough memory|enlarge memory/i;
const TOO_BIG =
	"ran out of memory: it needs more than the 17 MB of memory that the command's Luau has. Look for a table that grows without end, or split the config.";
const CRASHED =
	"crashed the command's Luau. Look for code or tables nested hundreds deep, or a table that grows without end.";

function explain({ name, message }: Error): string {
	if (OUT_OF_MEMORY.test(message)) return TOO_BIG;
	return name === "RuntimeError" || name === "RangeError" ? CRASHED : message;
}

/**
 * Makes `calls` in turn in a new VM, and gives the last one's result. The VM has a thread of its own because nothing
 * else can stop a loop in it, and because a full heap ends it for good.
 */
export async function callInWorker<T>(job: Job, onRead?: (file: string) => void): Promise<T> {
	const { calls } = job;
	// Its output is kept from the terminal: luau-web prints a dump as it aborts.
	const worker = new Worker(new URL("worker.mjs", import.meta.url), {
		workerData: job,
		execArgv: [],
		stdout: true,
		stderr: true,
	});
	let timer: NodeJS.Timeout | undefined;
	let done = 0;
	try {
		return await new Promise<T>((resolve, reject) => {
			worker.on("message", (message: WorkerMessage) => {
				if (message.kind === "read") return onRead?.(message.file);
				clearTimeout(timer);
				const { seconds, tooSlow } = calls[done];
				if (message.kind === "started") timer = setTimeout(() => reject(new Refusal(tooSlow)), seconds * 1000);
				else if (++done === calls.length) resolve(message.value as T);
			});
			worker.on("error", (error: Error) => reject(new Refusal(explain(error))));
			worker.on("exit", () => reject(new Refusal(CRASHED)));
		});
	} finally {
		clearTimeout(timer);
		await worker.terminate();
	}
}
