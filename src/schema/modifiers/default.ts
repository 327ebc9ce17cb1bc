import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { underlying } from "../kinds/ref";
import type { Modifier, Node } from "../Node";
import { parse, validate } from "../validate";
import { describeThrow } from "./callbacks";
import { copyDeep } from "./deepTables";
import { Outcome, stage } from "./Staged";
import { summarize } from "./summarize";

/** The bytes stay those of the inner node: if they can say nil the receiver fills it in, and otherwise the sender. */
export const defaultModifier: Modifier = {
	keys: ["default"],
	read: (options, path, scope, readInner) => {
		const inner = readInner(scope);
		const ownPath = childPath(path, "default");
		const frozen = options.readonly === true;
		const [copied, given] = pcall(copyDeep, options.default, frozen);
		if (!copied) fail(ownPath, "holds a table with a locked metatable, which cannot be copied.");
		const create = typeIs(given, "function") ? () => copyDeep(given(), frozen) : () => copyDeep(given, frozen);

		const fill = (): Outcome => {
			const [ok, value] = pcall(create);
			if (!ok) return $tuple(undefined, describeThrow("default", value));
			if (value === undefined) return $tuple(undefined, 'its "default" returned nil.');
			return $tuple(value);
		};

		/** The default as it is read, when one result can serve every use. */
		let constant: unknown;
		const receive = (received: unknown): Outcome => {
			if (received !== undefined) return $tuple(received);
			if (constant !== undefined) return $tuple(constant);
			const [value, problem] = fill();
			if (problem !== undefined) return $tuple(undefined, problem);
			const result = parse(inner, value);
			if (result.ok) return $tuple(result.value);
			return $tuple(undefined, summarize("in its default", result.errors[0]));
		};

		if (!typeIs(given, "function")) {
			scope.afterwards.push(() => {
				const result = parse(inner, create());
				const issue = result.ok ? validate(inner, given, "", 1)[0] : result.errors[0];
				if (issue !== undefined) fail(ownPath, summarize("does not fit the schema", issue));
				if (result.ok && !typeIs(result.value, "table") && !typeIs(result.value, "buffer")) {
					constant = result.value;
				}
			});
		}

		const senderFills = inner.acceptsNil !== true;
		const visit: Node["visit"] = (value, walk) => {
			if (value !== undefined || !(walk.parsing || senderFills)) return inner.visit(value, walk);
			const [filled, problem] = fill();
			if (problem === undefined) return inner.visit(filled, walk);
			walk.report(problem, value);
			return value;
		};
		const stages = {
			fill: senderFills ? fill : undefined,
			receive: underlying(inner).acceptsNil === true ? receive : undefined,
		};
		return { ...stage(inner, stages, visit), changes: true, acceptsNil: true };
	},
};
