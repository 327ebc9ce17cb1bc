import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { root } from "../root";

const PATIENCE_MINUTES = 20;
/** The last line of a report. Studio may put a time before it. */
const TOTALS = /(\d+) passed, (\d+) failed\s*$/gm;

export type Verdict = { readonly passed: number; readonly failed: number } | { readonly problem: string };

/** Has Studio play the place, prints what it reports, and returns the totals. `command` is the binary and its first arguments. */
export function runStudio([binary, ...leading]: readonly string[], placeFile: string): Verdict {
	const [outputFile, logFile] = ["output.log", "studio.log"].map((name) => path.join(path.dirname(placeFile), name));
	const args = [
		...["--task", "RunScript", "--localPlaceFile", placeFile],
		...["--runScriptFile", path.join(root, "tests", "studio", "launch.luau")],
		...["--outputFile", outputFile, "--quitAfterExecution"],
	];
	const log = fs.openSync(logFile, "w");
	const { error, status, signal } = spawnSync(binary, [...leading, ...args], {
		cwd: root,
		stdio: ["ignore", log, log],
		timeout: PATIENCE_MINUTES * 60_000,
	});
	fs.closeSync(log);

	const output = fs.existsSync(outputFile) ? fs.readFileSync(outputFile, "utf8") : "";
	const totals = [...output.matchAll(TOTALS)].pop();
	console.log(output.slice(0, totals?.index).trimEnd());
	if (totals) return { passed: Number(totals[1]), failed: Number(totals[2]) };
	if (error && signal) return { problem: `${binary} had not finished after ${PATIENCE_MINUTES} minutes.` };
	if (error) return { problem: `Could not start ${binary}: ${error.message}.` };
	return { problem: `${binary} ended with ${signal ?? `code ${status}`} and no totals. Its log is ${logFile}.` };
}
