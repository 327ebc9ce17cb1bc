import type { AnyCommand } from "./Command";

function columns(rows: ReadonlyArray<readonly [string, string]>): string {
	const width = Math.max(...rows.map(([left]) => left.length));
	return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

/** The text of `keywire --help`. */
export function overallHelp(commands: Readonly<Record<string, AnyCommand>>): string {
	return [
		"Usage: keywire <command> <file> [options]",
		columns(Object.entries(commands).map(([name, { summary }]) => [name, summary])),
		"A config is an input or network config, in Luau, TypeScript, JSON, TOML or YAML.\n" +
			'"keywire <command> --help" lists a command\'s options, and "keywire --version" prints the version.',
	].join("\n\n");
}

/** The text of `keywire <name> --help`. */
export function commandHelp(name: string, command: AnyCommand): string {
	const { summary, options } = command;
	const files = "runAll" in command ? "<file>..." : "<file>";
	const rows = Object.entries(options).map(
		([long, { short, value, help }]) =>
			[`${short ? `-${short}, ` : "    "}--${long}${value ? ` <${value}>` : ""}`, help] as const,
	);
	return `Usage: keywire ${name} ${files} [options]\n\n${summary}\n\n${columns([...rows, ["-h, --help", "Print this"]])}`;
}
