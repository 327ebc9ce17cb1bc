import type { Finding } from "../../cli/check/Report";
import { asText, contextsOf, JsonObject } from "./config";
import { Remark, remarksOn, Survey } from "./survey";

/** One action's row, in the context at `place`. */
export interface Spot {
	readonly place: number;
	readonly context: string;
	readonly action: string;
}

export interface Problem extends Pick<Remark, "level" | "text"> {
	readonly spot?: Spot;
}

function isAt(path: string, { context, action }: Spot): boolean {
	const steps = (name: string) => [`.${name}`, `[${JSON.stringify(name)}]`];
	return steps(context).some((outer) =>
		steps(action).some((inner) => `${path}[`.includes(`contexts${outer}.bindings${inner}[`)),
	);
}

/** The errors and warnings of every context, errors first. `findings` adds what no single binding shows. */
export function listProblems(input: JsonObject, survey: Survey | undefined, findings: readonly Finding[]): Problem[] {
	const spots: Spot[] = [];
	const problems: Problem[] = [];
	contextsOf(input).forEach(({ name }, place) => {
		for (const row of survey?.contexts[place] ?? []) {
			const spot = { place, context: asText(name), action: row.name };
			spots.push(spot);
			for (const { level, text } of remarksOn(survey!, spot.context, row))
				if (level !== "note") problems.push({ level, text, spot });
		}
	});
	for (const { severity: level, code, path, message } of findings) {
		// The survey has the conflicts, and a missing device is plain to see.
		if (level !== "error" && code !== "reserved") continue;
		const spot = spots.find((each) => isAt(path, each));
		if (spot === undefined) problems.push({ level, text: `${path}: ${message}` });
		else if (!problems.some((other) => other.spot === spot && other.text === message))
			problems.push({ level, text: message, spot });
	}
	return problems.sort((a, b) => a.level.localeCompare(b.level));
}
