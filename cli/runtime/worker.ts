// The thread that `callInWorker` starts.
import { parentPort, workerData } from "node:worker_threads";
import { openProject } from "../read/project/openProject";
import type { Job, WorkerMessage } from "./callInWorker";
import { loadRuntime } from "./loadRuntime";

const post = (message: WorkerMessage) => parentPort?.postMessage(message);

const { calls, entry } = workerData as Job;
const runtime = await loadRuntime(entry && openProject(entry, (file) => post({ kind: "read", file })));
for (const { command, args } of calls) {
	post({ kind: "started" });
	post({ kind: "result", value: await runtime.call(command, ...args) });
}
