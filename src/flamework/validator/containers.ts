import { describe } from "../../common/describe";
import { adopt, Member, toSchema } from "./members";
import { addStep, decorator, Draft } from "./rules";

/** Makes a draft a container, whose parts are anything until another decorator says otherwise. */
function contain(draft: Draft, name: string, ...parts: string[]): void {
	draft.type = name;
	for (const part of parts) draft[part] ??= "unknown";
}

function arrayBound(...options: string[]) {
	return (count: number) =>
		decorator((draft) => {
			contain(draft, "array", "of");
			for (const option of options) draft[option] = count;
		});
}

function entries(name: "record" | "map") {
	return (key?: Member, value?: Member, message?: string) =>
		decorator((draft) => {
			// A record's key is a string first, whatever else is asked of it.
			if (key !== undefined)
				draft.key = {
					...toSchema(key, message),
					...(name === "record" && typeIs(key, "function") ? { type: "string" } : {}),
				};
			if (value !== undefined) draft.value = toSchema(value, message);
			contain(draft, name, ...(name === "map" ? ["key", "value"] : ["value"]));
		});
}

export const IsArray = () => decorator((draft) => contain(draft, "array", "of"));
export const ArrayMinSize = arrayBound("min");
export const ArrayMaxSize = arrayBound("max");

/** What each item has to be. A predicate is also given the item's index, from 0. */
export const ArrayElements = (
	item: Exclude<Member, Callback> | ((value: unknown, index: number) => string | undefined),
) =>
	decorator((draft) => {
		if (typeIs(item, "function")) {
			addStep(draft, "check", (list: defined[]) => {
				for (const index of $range(0, list.size() - 1)) {
					const problem = (item as Callback)(list[index], index) as string | undefined;
					if (problem !== undefined) return `item ${index + 1}, ${describe(list[index])}: ${problem}`;
				}
			});
		} else {
			draft.of = toSchema(item);
		}
		contain(draft, "array", "of");
	});

export const IsTuple = (...items: Member[]) =>
	decorator((draft) => {
		adopt(draft, { type: "tuple", items: items.map((item) => toSchema(item)) });
		draft.of = undefined;
	});

export const TupleLength = (length: number) =>
	decorator((draft) => {
		if (draft.type !== "tuple") contain(draft, "array", "of");
		addStep(draft, "check", (list: defined[]) => list.size() === length || `must have exactly ${length} items.`);
	});

export const RecordEntries = entries("record");
export const IsRecord = () => RecordEntries();
export const MapEntries = entries("map");
export const IsMap = () => MapEntries();

export const IsSet = () => decorator((draft) => contain(draft, "set", "of"));
export const SetElements = (member: Member, message?: string) =>
	decorator((draft) => adopt(draft, { type: "set", of: toSchema(member, message) }));
