// The thread that `translate` starts.
import { parentPort, workerData } from "node:worker_threads";
import { loadRuntime } from "../../runtime/loadRuntime";
import { type Job, runModules } from "./runModules";
import type { WorkerMessage } from "./translate";
import { writeLuau } from "./writeLuau";

const post = (message: WorkerMessage) => parentPort?.postMessage(message);

const job = workerData as Job;
const constants = await (await loadRuntime()).call<object>("library.constants");
post({ kind: "running" });
const { exported, creations } = runModules(job, {
	constants,
	onRead: (file) => post({ kind: "read", file }),
	untimed(work) {
		post({ kind: "compiling" });
		const result = work();
		post({ kind: "running" });
		return result;
	},
});
post({ kind: "result", translation: writeLuau(job.file, exported, creations) });
