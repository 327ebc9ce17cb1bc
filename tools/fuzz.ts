// Runs the fuzzer under a watchdog, since Lune cannot interrupt a Luau loop that never ends.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { lunePath } from "./binaries/lunePath";
import { rojoPath } from "./binaries/rojoPath";
import { root } from "./root";

const PATIENCE_SECONDS = 60;

const fuzzer = spawn(lunePath(), ["run", "tests/fuzz/run.luau", ...process.argv.slice(2)], {
	cwd: root,
	env: { ...process.env, ROJO: rojoPath() },
	stdio: ["ignore", "pipe", "inherit"],
});

let doing = "starting";
const watchdog = setTimeout(() => fuzzer.kill("SIGKILL"), PATIENCE_SECONDS * 1000);

createInterface({ input: fuzzer.stdout }).on("line", (line) => {
	watchdog.refresh();
	if (line.startsWith("trying ")) doing = line;
	else console.log(line);
});

fuzzer.on("close", (code) => {
	clearTimeout(watchdog);
	if (code === null) console.log(`FAIL: the fuzzer hung or crashed while ${doing}`);
	process.exitCode = code ?? 1;
});
