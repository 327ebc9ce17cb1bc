import type { Command } from "../Command";
import { callWithConfig, readSource } from "../read/ConfigSource";
import { Refusal } from "../Refusal";
import { formatReport } from "./formatReport";
import type { Finding, Report } from "./Report";

const SEVERITIES = ["error", "warning", "note"];

async function checkFile(file: string): Promise<Report> {
	const source = await readSource(file);
	const report = await callWithConfig<Report>(source, "check.config");
	const duplicates = (source.json?.duplicates ?? []).map((message): Finding => ({
		severity: "warning",
		code: "duplicate-key",
		path: "",
		message,
	}));
	const findings = [...duplicates, ...report.findings];
	findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
	return { ...report, findings };
}

function printJson(file: string, ok: boolean, report: Omit<Report, "kind">): void {
	console.log(JSON.stringify({ file, ok, ...report }, undefined, "\t"));
}

export const checkCommand: Command = {
	summary: "List a config's errors, conflicts and message sizes",
	options: {
		json: { help: "Print the report as JSON" },
		strict: { help: "Exit with 1 on a warning too" },
	},
	async run(file, { json, strict }) {
		let report;
		try {
			report = await checkFile(file);
		} catch (error) {
			if (!json || !(error instanceof Refusal)) throw error;
			const finding: Finding = { severity: "error", code: "unreadable", path: "", message: error.message };
			printJson(file, false, { findings: [finding], messages: [] });
			return 1;
		}
		const ok = !report.findings.some(({ severity }) => severity === "error" || (strict && severity === "warning"));
		if (json) printJson(file, ok, report);
		else console.log(formatReport(file, report, process.stdout.isTTY && process.stdout.hasColors()));
		return ok ? 0 : 1;
	},
};
