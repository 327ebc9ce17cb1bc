import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import { Options, readNamed, readOptions } from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import { readInput } from "../controls/readInput";
import { checkOptionsSuit, MEMBER_OPTIONS, readBindingOptions, WHOLE_OPTIONS } from "./bindingOptions";
import { axisForm } from "./forms/axis";
import type { Form } from "./forms/Form";
import { gestureForm } from "./forms/gesture";
import { anyForm, chordForm, comboForm, groupSpec, readMembers, uniqueForm } from "./forms/groups";
import { guiForms } from "./forms/gui";
import { keyForm, keySpec } from "./forms/key";
import type { Spec, SpecOptions } from "./Spec";
import { wider } from "./widths";

const FORMS = [keyForm, chordForm, comboForm, uniqueForm, anyForm, axisForm, gestureForm, ...guiForms];
const DEEPEST_NESTING = 8;
const MOST_NODES = 256;

const OPTION_KEYS = [...MEMBER_OPTIONS, ...WHOLE_OPTIONS];
const ALL_KEYS = FORMS.reduce((keys, form) => [...keys, ...form.marks, ...form.extras], [...OPTION_KEYS, "device"]);

function findForm(source: Options, path: string): Form {
	const markOf = (form: Form) => form.marks.find((mark) => source[mark] !== undefined);
	const [form, other] = FORMS.filter((candidate) => markOf(candidate) !== undefined);
	if (other !== undefined) {
		fail(
			path,
			`has both "${markOf(form)}" and "${markOf(other)}". Make them two bindings, or nest one in the other.`,
		);
	}
	if (form !== undefined) return form;
	readOptions(source, path, ALL_KEYS);
	fail(
		path,
		'names no input. Give it "key", "chord", "combo", "unique", "any", "gesture", "button", "stick", "drag" or directions.',
	);
}

function checkNestable(form: Form, source: Options, path: string): void {
	if (form === axisForm)
		fail(path, "keys as an axis cannot be a member of another binding. Nest the other way round.");
	for (const key of [...WHOLE_OPTIONS, "optional"]) {
		if (source[key] !== undefined)
			fail(childPath(path, key), "belongs on the whole binding, not on a member. Move it out.");
	}
}

/** An option that shapes a value makes even a key an axis. */
export function withOptions(spec: Spec, options: SpecOptions): Spec {
	const shaped = (options.scale ?? options.curve ?? options.deadzone ?? options.perSecond) !== undefined;
	return { ...spec, options, width: shaped ? wider(spec.width, "axis1d") : spec.width };
}

/** Checks one binding, in any form but a device table. */
export function readBinding(binding: unknown, bindingPath: string): Spec {
	let nodes = 0;

	function read(value: unknown, path: string, depth: number): Spec {
		if (depth > DEEPEST_NESTING) fail(bindingPath, `is nested more than ${DEEPEST_NESTING} deep, or holds itself.`);
		nodes += 1;
		if (nodes > MOST_NODES) fail(bindingPath, `has more than ${MOST_NODES} members. Split it.`);
		if (!typeIs(value, "table")) return keySpec(readInput(value, path), path);

		const readMember = (member: unknown, at: string) => read(member, at, depth + 1);
		if ((value as defined[]).size() > 0) {
			const [option] = sortedKeys(value);
			if (option !== undefined)
				fail(path, `mixes a list with "${option}". Write { key = ..., ${option} = ... }.`);
			return groupSpec("any", readMembers(value, path, readMember), path);
		}

		const form = findForm(readNamed(value, path), path);
		const source = readOptions(value, path, [...form.marks, ...form.extras, ...OPTION_KEYS]);
		if (depth > 0) checkNestable(form, source, path);
		const spec = form.read(source, path, readMember);
		const options = { ...spec.options, ...readBindingOptions(source, path) };
		checkOptionsSuit(spec, options, path);
		return depth === 0 ? withOptions(spec, options) : { ...spec, options };
	}

	return read(binding, bindingPath, 0);
}
