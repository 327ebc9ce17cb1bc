// The thread that `callInWorker` starts.
import { parentPort, workerData } from "node:worker_threads";
import type { Call, WorkerMessage } from "./callInWorker";
import { loadRuntime } from "./loadRuntime";

const post = (message: WorkerMessage) => parentPort?.postMessage(message);

const runtime = await loadRuntime();
for (const { command, args } of workerData as Call[]) {
	post({ kind: "started" });
	post({ kind: "result", value: await runtime.call(command, ...args) });
}
