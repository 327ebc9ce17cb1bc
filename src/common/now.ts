/**
 * Loads a module at this point, and not with the one that names it: `now(import("./big"))`. The build turns such an
 * `import` into a plain `require`, so it never yields and there is no Promise.
 */
export function now<Module>(module: Promise<Module>): Module {
	return module as unknown as Module;
}
