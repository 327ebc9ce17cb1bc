import { spawnSync } from "node:child_process";

/** Runs a program on this terminal and returns its exit code. Death by a signal counts as a failure. */
export function run(program: string, args: readonly string[], cwd?: string, env?: NodeJS.ProcessEnv): number {
	const result = spawnSync(program, args, { cwd, env: { ...process.env, ...env }, stdio: "inherit" });
	if (result.error) throw new Error(`Could not start ${program}: ${result.error.message}`);
	return result.status ?? 1;
}

/** Like `run`, but ends this process with the program's exit code when it fails. */
export function runOrExit(...args: Parameters<typeof run>): void {
	const code = run(...args);
	if (code !== 0) process.exit(code);
}
