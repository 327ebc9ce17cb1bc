import type { Finding, MessageSize, Report, Size } from "./Report";

const COLORS = { error: 31, warning: 33, note: 36 };

/** A name from the config may hold characters that a terminal would obey. */
function printable(text: string): string {
	return text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

function formatFinding({ severity, path, message }: Finding, colored: boolean): string {
	const label = colored ? `\x1b[${COLORS[severity]}m${severity}\x1b[0m` : severity;
	const lines = path === "" ? [message] : [path, message];
	return label + " ".repeat(9 - severity.length) + lines.map(printable).join(`\n${" ".repeat(9)}`);
}

function formatSize({ minBytes, maxBytes, hasBlobs }: Size): string {
	const upper = maxBytes === minBytes ? "" : maxBytes === null ? " or more" : ` to ${maxBytes}`;
	return `${minBytes}${upper}${hasBlobs ? " + blobs" : ""}`;
}

function formatMessages(messages: readonly MessageSize[]): string {
	const rows = [
		["Message", "From", "Bytes", messages.some(({ reply }) => reply) ? "Reply bytes" : ""],
		...messages.map((message) => [
			printable(message.name),
			message.from + (message.latest ? ", latest" : message.unreliable ? ", unreliable" : ""),
			formatSize(message),
			message.reply ? formatSize(message.reply) : "",
		]),
	];
	const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
	return rows
		.map((row) =>
			row
				.map((cell, column) => cell.padEnd(widths[column]))
				.join("  ")
				.trimEnd(),
		)
		.join("\n");
}

function formatTotals(findings: readonly Finding[]): string {
	const totals = Object.keys(COLORS).flatMap((severity) => {
		const count = findings.filter((finding) => finding.severity === severity).length;
		return count === 0 ? [] : [`${count} ${severity}${count === 1 ? "" : "s"}`];
	});
	return totals.join(", ") || "no problems";
}

/** A report as a person reads it: findings, sizes, then one line of totals. */
export function formatReport(file: string, { findings, messages }: Report, colored: boolean): string {
	return [
		findings.map((finding) => formatFinding(finding, colored)).join("\n"),
		messages.length > 0 ? formatMessages(messages) : "",
		`${file}: ${formatTotals(findings)}.`,
	]
		.filter((part) => part !== "")
		.join("\n\n");
}
