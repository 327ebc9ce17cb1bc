/**
 * Call before importing luau-web. It has two builds, and in the one that it picks where WebAssembly can suspend, an
 * error goes straight past `pcall`. Hiding that feature makes it pick the other.
 */
export function avoidJspi(): void {
	Reflect.deleteProperty((globalThis as { WebAssembly?: object }).WebAssembly ?? {}, "Suspending");
}
