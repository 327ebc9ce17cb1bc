import { fail } from "../../common/fail";
import { SCHEMA_OF } from "../../schema/SchemaClass";

/** One property's schema table, as its decorators build it up. */
export type Draft = Record<string, unknown>;
export type PropertyDecorator = (target: object, property: string) => void;

/** What one decorator does to a draft. */
type Rule = (draft: Draft) => void;

const rulesByClass = new Map<object, Map<string, Rule[]>>();

/** A decorator that edits its property's schema. */
export function decorator(rule: Rule): PropertyDecorator {
	return (target, property) => {
		const rules = rulesByClass.get(target) ?? new Map<string, Rule[]>();
		// Decorators run from the bottom up, and their steps are meant from the top down.
		rules.set(property, [rule, ...(rules.get(property) ?? [])]);
		rulesByClass.set(target, rules);
		rawset(target, SCHEMA_OF, schemaOfClass);
	};
}

/** Adds a step to one of a draft's lists: `check`, `coerce`, `template` or `transform`. */
export function addStep(draft: Draft, option: string, step: defined): void {
	draft[option] = [...((draft[option] as defined[] | undefined) ?? []), step];
}

export function isDecorated(value: unknown): value is object {
	return typeIs(value, "table") && (value as Draft)[SCHEMA_OF] !== undefined;
}

/** The schema of each decorated property, a base class's included. A subclass adds to a property's rules. */
export function fieldsOf(target: object): Record<string, Draft> {
	const lineage = new Array<object>();
	for (let each: unknown = target; typeIs(each, "table"); each = (getmetatable(each) as Draft | undefined)?.__index) {
		lineage.unshift(each);
	}
	if (!isDecorated(target)) fail(tostring(target), "has no decorated property. Add one, such as @IsString().");
	const fields: Record<string, Draft> = {};
	for (const ancestor of lineage) {
		for (const [property, rules] of rulesByClass.get(ancestor) ?? new Map<string, Rule[]>()) {
			const draft = (fields[property] ??= { type: "unknown" });
			for (const rule of rules) rule(draft);
		}
	}
	return fields;
}

/** A new instance of a class, holding `values`. */
export function instantiate(target: object, values: object): object {
	const instance = new (target as new () => Draft)();
	for (const [key, value] of pairs(values as Draft)) instance[key] = value;
	return instance;
}

/** A struct of the class's fields, which is parsed and received as an instance of it. */
export function schemaOfClass(target: object): Draft {
	return { type: "struct", fields: fieldsOf(target), transform: [(values: object) => instantiate(target, values)] };
}
