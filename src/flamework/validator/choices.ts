import { describe } from "../../common/describe";
import type { SchemaClass } from "../../schema/SchemaClass";
import { validate } from "./entryPoints";
import { adopt, Member, toSchema } from "./members";
import { addStep, decorator, fieldsOf, instantiate, isDecorated, schemaOfClass } from "./rules";

function checkInstance(value: unknown): string | undefined {
	if (!isDecorated(value)) {
		return `expected an instance of a decorated class, got ${describe(value)}. To parse one, name it: @Nested(Class).`;
	}
	const [first] = validate(value);
	return first && `${first.property}: ${first.constraints.join(" ")}`;
}

/**
 * A decorated class inside another. Without `target` it checks whatever instance is there, but cannot know what a plain
 * table or a received one should be.
 */
export const Nested = (target?: SchemaClass) =>
	decorator((draft) =>
		target === undefined ? addStep(draft, "check", checkInstance) : adopt(draft, schemaOfClass(target)),
	);

/** At least one member. */
export const Union = (...members: Member[]) =>
	decorator((draft) => adopt(draft, { type: "anyOf", of: members.map((member) => toSchema(member)) }));

/** Exactly one member. */
export const ExclusiveUnion = (...members: Member[]) =>
	decorator((draft) => adopt(draft, { type: "oneOf", of: members.map((member) => toSchema(member)) }));

/** Every member. Classes are merged into one plain table. */
export const Intersect = (...members: Member[]) =>
	decorator((draft) => {
		const schemas = new Array<object>();
		for (const member of members) {
			if (typeIs(member, "function")) addStep(draft, "check", member);
			else schemas.push(isDecorated(member) ? { type: "struct", fields: fieldsOf(member) } : toSchema(member));
		}
		if (!schemas.isEmpty()) adopt(draft, { type: "allOf", of: schemas });
	});

/** One of several classes, named by the field `tag`. */
export const DiscriminatedUnion = (tag: string, classes: { readonly [name: string]: SchemaClass }) =>
	decorator((draft) => {
		const variants: Record<string, object> = {};
		for (const [name, target] of pairs(classes)) {
			const fields = fieldsOf(target);
			delete fields[tag];
			variants[name] = fields;
		}
		const transform = (values: Record<string, string>) => instantiate(classes[values[tag]], values);
		adopt(draft, { type: "union", tag, variants, transform });
	});
