import type { SeveralFilesCommand } from "../Command";
import { chosenIn, CONFIG } from "../read/configOption";
import { Refusal } from "../Refusal";
import { checkFile } from "./checkFile";
import { formatReports } from "./formatReports";
import type { FileReport, Finding } from "./Report";

/** Warnings about how a game uses a sound config. Only `--pedantic` fails on them. */
const ADVISORY: ReadonlyArray<Finding["code"]> = ["costly", "rojo", "unused"];

function unreadable(file: string, { message }: Refusal): FileReport {
	return { file, findings: [{ severity: "error", code: "unreadable", path: "", message }], messages: [] };
}

export const checkCommand: SeveralFilesCommand = {
	summary: "List the errors, conflicts and sizes of configs",
	options: {
		config: CONFIG,
		json: { help: "Print the report as JSON" },
		notes: { help: "List the notes, which are otherwise counted" },
		strict: { help: 'Exit with 1 on a warning too, unless it is "costly", "rojo" or "unused"' },
		pedantic: { help: "Exit with 1 on any warning" },
	},
	async runAll(files, options) {
		const { json, notes, strict, pedantic } = options;
		const fails = ({ severity, code }: Finding) =>
			severity === "error" || (severity === "warning" && (pedantic || (strict && !ADVISORY.includes(code))));
		const isOk = ({ findings }: FileReport) => !findings.some(fails);

		const reports: FileReport[] = [];
		for (const file of new Set(files)) {
			try {
				reports.push(await checkFile(file, chosenIn(options)));
			} catch (error) {
				if (!(error instanceof Refusal) || (!json && files.length === 1)) throw error;
				reports.push(unreadable(file, error));
			}
		}
		if (json) {
			const all = reports.map((report) => Object.assign({ file: report.file, ok: isOk(report) }, report));
			console.log(JSON.stringify(files.length === 1 ? all[0] : all, undefined, "\t"));
		} else {
			const colored = process.stdout.isTTY && process.stdout.hasColors();
			console.log(formatReports(reports, { colored, listsNotes: notes === true }));
		}
		return reports.every(isOk) ? 0 : 1;
	},
};
