import { failExpected } from "../../common/readConfig";
import type { Runtime } from "../core/model";

// On the handle's metatable: a weak table would never let go of a handle that its own listeners refer to.
interface Meta {
	runtime?: Runtime;
}

/** The handle must have a metatable of its own. */
export function attachRuntime(handle: object, runtime: Runtime): void {
	(getmetatable(handle) as Meta).runtime = runtime;
}

export function runtimeOf(handle: unknown, path: string): Runtime {
	const meta: unknown = typeIs(handle, "table") ? getmetatable(handle) : undefined;
	const runtime = typeIs(meta, "table") ? (meta as Meta).runtime : undefined;
	return runtime ?? failExpected(path, "what createInput returned", handle);
}
