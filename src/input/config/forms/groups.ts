import { fail } from "../../../common/fail";
import { childPath } from "../../../common/path";
import { Options, readBoolean, readEach, readList, readOptional } from "../../../common/readConfig";
import type { Control } from "../../controls/Control";
import type { Spec } from "../Spec";
import { widest } from "../widths";
import type { Form, ReadMember } from "./Form";

const MOST_MEMBERS = 32;
const MOST_CONTROLS = 512;
const SEPARATORS = { any: " or ", unique: " or ", chord: "+", combo: ", ", axis: "/" };

type Group = keyof typeof SEPARATORS;

export function groupSpec(form: Group, members: ReadonlyArray<Spec>, path: string, optional?: Spec[]): Spec {
	const controls = new Array<Control>();
	for (const member of [...members, ...(optional ?? [])]) {
		for (const control of member.controls) controls.push(control);
	}
	if (controls.size() > MOST_CONTROLS) fail(path, `names more than ${MOST_CONTROLS} inputs. Split it.`);
	const label = members.map((member) => (member.form === "key" ? member.label : `(${member.label})`));
	return {
		form,
		path,
		label: label.join(SEPARATORS[form]),
		width: widest(members),
		controls,
		members,
		optional,
		options: {},
	};
}

export function readMembers(value: unknown, path: string, readMember: ReadMember): Spec[] {
	const count = readList(value, path).size();
	if (count === 0 || count > MOST_MEMBERS) fail(path, `expected 1 to ${MOST_MEMBERS} inputs, got ${count}.`);
	return readEach(value, path, readMember);
}

/** For members that have to be told apart while they are held. */
export function checkDistinct(spec: Spec): Spec {
	const seen = new Set<string>();
	for (const member of [...spec.members, ...(spec.optional ?? [])]) {
		const identity = `${member.label} ${member.options.pad}`;
		if (seen.has(identity)) fail(member.path, `${member.label} is in this ${spec.form} twice. Remove one.`);
		seen.add(identity);
	}
	return spec;
}

function readGroup(form: Group, source: Options, path: string, readMember: ReadMember): Spec {
	const members = readMembers(source[form], childPath(path, form), readMember);
	return groupSpec(form, members, path, readOptional(source, path, "optional", readMembers, readMember));
}

export const anyForm: Form = {
	marks: ["any"],
	extras: [],
	read: (source, path, readMember) => readGroup("any", source, path, readMember),
};

export const comboForm: Form = {
	marks: ["combo"],
	extras: [],
	read: (source, path, readMember) => readGroup("combo", source, path, readMember),
};

export const uniqueForm: Form = {
	marks: ["unique"],
	extras: ["optional"],
	read: (source, path, readMember) => checkDistinct(readGroup("unique", source, path, readMember)),
};

export const chordForm: Form = {
	marks: ["chord"],
	extras: ["ordered", "optional"],
	read: (source, path, readMember) => ({
		...checkDistinct(readGroup("chord", source, path, readMember)),
		ordered: readOptional(source, path, "ordered", readBoolean),
	}),
};
