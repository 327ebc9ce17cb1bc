import { childPath } from "../../../common/path";
import { NamedInput, readInput } from "../../controls/readInput";
import type { Spec } from "../Spec";
import type { Form } from "./Form";

export function keySpec(input: NamedInput, path: string): Spec {
	const { controls } = input;
	return {
		form: "key",
		path,
		label: input.name,
		// A whole pad has sticks, but is a button until the action says otherwise.
		width: controls.size() === 1 ? controls[0].width : "button",
		controls,
		members: [],
		options: { pad: input.pad },
	};
}

export const keyForm: Form = {
	marks: ["key"],
	extras: [],
	read: (source, path) => keySpec(readInput(source.key, childPath(path, "key")), path),
};
