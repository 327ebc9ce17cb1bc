import { asList, asObject, inputOf, isNetwork, isObject, Json, JsonObject } from "./config";

const isEmpty = (value: Json | undefined) =>
	value === undefined || value === null || (typeof value === "object" && Object.keys(value).length === 0);

/** The first part that the page cannot show, and that an edit would therefore erase. */
export function findMisshapen(file: JsonObject): string | undefined {
	const { contexts, actions, flags } = inputOf(file);
	if (!isEmpty(contexts) && !Array.isArray(contexts)) return "contexts must be a list";
	const objects: Array<[string, Json | undefined]> = [
		["input", isNetwork(file) ? file.input : undefined],
		["actions", actions],
		["flags", flags],
		...Object.entries(asObject(actions)).map(([name, options]): [string, Json | undefined] => [
			`actions.${name}`,
			options,
		]),
		...asList(contexts).flatMap((context, place): Array<[string, Json | undefined]> => [
			[`contexts[${place + 1}]`, context],
			[`contexts[${place + 1}].bindings`, asObject(context).bindings],
		]),
	];
	const [path] = objects.find(([, value]) => !isEmpty(value) && !isObject(value)) ?? [];
	return path && `${path} must be an object`;
}
