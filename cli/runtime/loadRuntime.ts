import { avoidJspi } from "./avoidJspi";
import { type Answers, createRuntime, type Runtime } from "./createRuntime";

/** A runtime on this thread, over the modules that are built beside the command. */
export async function loadRuntime(project?: Answers): Promise<Runtime> {
	const modules = (await import(new URL("luau.mjs", import.meta.url).href)) as { default: Record<string, string> };
	avoidJspi();
	return createRuntime(await import("luau-web"), modules.default, project);
}
