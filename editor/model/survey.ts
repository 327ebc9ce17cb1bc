import { useEffect, useState } from "preact/hooks";
import { canonical } from "../../cli/edit/json/canonical";
import { asList, Device, isObject, Json, JsonObject } from "./config";
import { useLibrary } from "./library";

/** One binding on one device. */
export interface Chip {
	/** The entry of the action's list that it comes from. */
	readonly index: number;
	readonly device: Device;
	/** In canonical form, unless it has a problem. */
	readonly data: Json;
	readonly problem?: string;
}

export interface Row {
	readonly name: string;
	readonly type: string;
	readonly chips: readonly Chip[];
}

interface Slot {
	readonly context: string;
	readonly action: string;
	/** Among its row's chips. */
	readonly index: number;
	readonly direction?: string;
}

export interface Conflict {
	readonly kind: "duplicate" | "shadowed";
	readonly level: "warning" | "note";
	readonly input: string;
	readonly first: Slot;
	readonly second: Slot;
}

export interface Survey {
	readonly contexts: ReadonlyArray<readonly Row[]>;
	readonly conflicts: readonly Conflict[];
}

export interface Answer<T> {
	/** The config that was asked about, which lags behind an edit for a moment. */
	readonly config: JsonObject;
	readonly value?: T;
	readonly failure?: string;
}

/** What a command of the runtime says of a config. */
export function useAnswer<T>(command: string, config: JsonObject | undefined): Answer<T> | undefined {
	const { runtime } = useLibrary();
	const [answer, setAnswer] = useState<Answer<T>>();
	useEffect(() => {
		if (config === undefined) return setAnswer(undefined);
		let isWanted = true;
		runtime.call<T>(command, config).then(
			(value) => isWanted && setAnswer({ config, value }),
			(problem: Error) => isWanted && setAnswer({ config, failure: problem.message }),
		);
		return () => void (isWanted = false);
	}, [runtime, command, config]);
	return answer;
}

/** A remark on one chip. Only a `warning` or an `error` is likely to be a mistake. */
export interface Remark {
	readonly chip: number;
	readonly level: "error" | "warning" | "note";
	readonly text: string;
}

const nameOf = ({ action, direction }: Slot) => (direction ? `${action} (${direction})` : action);

const NAMED = 2;

function listOf(names: readonly string[]): string {
	const words = names.length > NAMED + 1 ? [...names.slice(0, NAMED), `${names.length - NAMED} more`] : names;
	return new Intl.ListFormat("en-GB").format(words);
}

function identityOf({ data }: Chip): string {
	const isUnordered = isObject(data) && data.chord !== undefined && data.ordered !== true;
	return canonical(
		isUnordered
			? {
					...data,
					chord: asList(data.chord)
						.map((key) => canonical(key))
						.sort(),
				}
			: data,
	);
}

/** Whether another chip of the row is the same binding, with the same options. */
export const isRepeated = ({ chips }: Row, chip: Chip) =>
	chips.some((other) => other !== chip && identityOf(other) === identityOf(chip));

export function remarksOn(survey: Survey, context: string, row: Row): Remark[] {
	const remarks = row.chips.flatMap(({ problem }, chip): Remark[] =>
		problem ? [{ chip, level: "error", text: problem }] : [],
	);
	const shared = new Map<string, { chip: number; input: string; names: string[] }>();
	for (const { kind, level, input, first, second } of survey.conflicts) {
		for (const [own, other] of [
			[first, second],
			[second, first],
		]) {
			if (own.context !== context || own.action !== row.name) continue;
			if (kind === "duplicate") {
				const key = `${own.index} ${input}`;
				if (!shared.has(key)) shared.set(key, { chip: own.index, input, names: [] });
				shared.get(key)!.names.push(nameOf(other));
			} else if (own === second) {
				remarks.push({
					chip: own.index,
					level,
					text: `${input} goes to ${nameOf(other)} while ${other.context} is on.`,
				});
			}
		}
	}
	for (const { chip, input, names } of shared.values()) {
		remarks.push({ chip, level: "warning", text: `${input} also fires ${listOf(names.sort())}.` });
	}
	return remarks;
}
