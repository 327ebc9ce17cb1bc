import {
	actionNames,
	asList,
	asObject,
	asText,
	contextsOf,
	entryOf,
	inOrder,
	Json,
	JsonObject,
	optionsOf,
	priorityOf,
} from "./config";
import type { Chip } from "./survey";

// Each edit returns a new input config, and leaves every key that it is not about where it was.

export type Edit = (input: JsonObject) => JsonObject;

/** `object` with a key set, or for undefined removed. */
export function put(object: JsonObject, key: string, value: Json | undefined): JsonObject {
	const entries = Object.entries({ ...object, [key]: value });
	return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined));
}

function renameKey(object: JsonObject, from: string, to: string): JsonObject {
	return Object.fromEntries(Object.entries(object).map(([key, value]) => [key === from ? to : key, value]));
}

const editContext =
	(place: number, change: (context: JsonObject) => JsonObject): Edit =>
	(input) => {
		const contexts = asList(input.contexts).map((context, index) =>
			index === place ? change(asObject(context)) : context,
		);
		return put(input, "contexts", contexts);
	};

const editBindings = (place: number, change: (bindings: JsonObject) => JsonObject): Edit =>
	editContext(place, (context) => put(context, "bindings", change(asObject(context.bindings))));

export const setContextOption = (place: number, key: string, value: Json | undefined): Edit =>
	editContext(place, (context) => put(context, key, value));

export const addContext =
	(name: string, priority: number): Edit =>
	(input) => {
		const contexts = asList(input.contexts);
		const first = contexts.length === 0 ? { enabledByDefault: true } : {};
		return put(input, "contexts", [...contexts, { name, priority, ...first, bindings: {} }]);
	};

function freeName(name: string, taken: readonly string[]): string {
	let free = name;
	for (let count = 2; taken.includes(free); count++) free = `${name}${count}`;
	return free;
}

/** Adds a copy of a context or a preset at the end, under a name that is free. */
export const copyContext =
	(context: JsonObject): Edit =>
	(input) => {
		const taken = contextsOf(input).map(({ name }) => asText(name));
		const name = freeName(asText(context.name), taken);
		return put(input, "contexts", [...asList(input.contexts), { ...context, name }]);
	};

/** Trades priorities with another context, or where they are equal passes it by `step`. */
export const moveContext =
	(place: number, other: number, step: number): Edit =>
	(input) => {
		const [own, others] = [place, other].map((each) => priorityOf(contextsOf(input)[each]));
		if (own === others) return setContextOption(place, "priority", own + step)(input);
		return setContextOption(place, "priority", others)(setContextOption(other, "priority", own)(input));
	};

export const removeContext =
	(place: number): Edit =>
	(input) =>
		put(
			input,
			"contexts",
			asList(input.contexts).filter((_, index) => index !== place),
		);

export const addAction = (place: number, action: string): Edit =>
	editBindings(place, (bindings) => put(bindings, action, []));

function setOptions(input: JsonObject, action: string, options: JsonObject | undefined): JsonObject {
	const actions = put(asObject(input.actions), action, options);
	return put(input, "actions", Object.keys(actions).length > 0 ? actions : undefined);
}

/** Its options go too, once no context lists it. */
export const removeAction =
	(place: number, action: string): Edit =>
	(input) => {
		const edited = editBindings(place, (bindings) => put(bindings, action, undefined))(input);
		const isListed = contextsOf(edited).some((context) => Object.hasOwn(asObject(context.bindings), action));
		return isListed ? edited : setOptions(edited, action, undefined);
	};

/** An action is one thing in every context, so it is renamed in all. */
export const renameAction =
	(from: string, to: string): Edit =>
	(input) => {
		let edited =
			input.actions === undefined ? input : put(input, "actions", renameKey(asObject(input.actions), from, to));
		contextsOf(input).forEach((context, place) => {
			if (!Object.hasOwn(asObject(context.bindings), from)) return;
			edited = editBindings(place, (bindings) => renameKey(bindings, from, to))(edited);
		});
		return edited;
	};

export const setActionOption =
	(action: string, key: string, value: Json | undefined): Edit =>
	(input) => {
		const options = put(optionsOf(input, action), key, value);
		return setOptions(input, action, Object.keys(options).length > 0 ? options : undefined);
	};

/** The copy has the action's options, but for its label, and its bindings in this context. */
export const duplicateAction =
	(place: number, action: string): Edit =>
	(input) => {
		const name = freeName(action, actionNames(input));
		const edited = editBindings(place, (bindings) =>
			Object.fromEntries(
				Object.entries(bindings).flatMap(([key, list]) =>
					(key === action ? [key, name] : [key]).map((each) => [each, list]),
				),
			),
		)(input);
		const options = put(optionsOf(input, action), "label", undefined);
		return Object.keys(options).length > 0 ? setOptions(edited, name, options) : edited;
	};

/** A Luau table keeps no order of keys, so this numbers the context's actions, among all that have an `order`. */
export const swapActions =
	(place: number, a: string, b: string): Edit =>
	(input) => {
		const own = Object.keys(asObject(contextsOf(input)[place].bindings));
		const numbered = actionNames(input).filter((action) => optionsOf(input, action).order !== undefined);
		return inOrder(input, [...new Set([...own, ...numbered])])
			.map((action) => (action === a ? b : action === b ? a : action))
			.reduce((edited, action, index) => setActionOption(action, "order", index + 1)(edited), input);
	};

/**
 * Adds a binding, or replaces or removes that of `chip`. An entry of the file that stands for several chips, as a
 * device table does, is spelled out first.
 */
export const setBinding = (
	place: number,
	action: string,
	chips: readonly Chip[],
	chip: Chip | undefined,
	binding: Json | undefined,
): Edit =>
	editBindings(place, (bindings) => {
		// A lone binding outside a list is a mistake that the first edit mends.
		const list = [entryOf(bindings, action) ?? []].flat();
		const given = binding === undefined ? [] : [binding];
		if (chip === undefined) list.push(...given);
		else {
			const siblings = chips.filter((other) => other.index === chip.index);
			list.splice(chip.index, 1, ...siblings.flatMap((other) => (other === chip ? given : [other.data])));
		}
		return put(bindings, action, list);
	});
