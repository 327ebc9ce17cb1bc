import { fail } from "../../../common/fail";
import { childPath } from "../../../common/path";
import type { AxisDirection } from "../../types/config";
import type { ActionType } from "../../types/events";
import type { Spec, Triple } from "../Spec";
import { widest } from "../widths";
import type { Form } from "./Form";
import { groupSpec } from "./groups";

const AXIS_DIRECTIONS: ReadonlyArray<{ name: AxisDirection; push: Triple; width: ActionType }> = [
	{ name: "up", push: [0, 1, 0], width: "axis2d" },
	{ name: "left", push: [-1, 0, 0], width: "axis2d" },
	{ name: "down", push: [0, -1, 0], width: "axis2d" },
	{ name: "right", push: [1, 0, 0], width: "axis2d" },
	{ name: "forward", push: [0, 0, -1], width: "axis3d" },
	{ name: "backward", push: [0, 0, 1], width: "axis3d" },
	{ name: "positive", push: [1, 0, 0], width: "axis1d" },
	{ name: "negative", push: [-1, 0, 0], width: "axis1d" },
];

export const axisForm: Form = {
	marks: AXIS_DIRECTIONS.map((direction) => direction.name),
	extras: [],
	read: (source, path, readMember) => {
		const used = AXIS_DIRECTIONS.filter((direction) => source[direction.name] !== undefined);
		const width = widest(used);
		const members = new Array<Spec>();
		for (const { name, width: ownWidth } of used) {
			const at = childPath(path, name);
			if (ownWidth === "axis1d" && width !== "axis1d") {
				fail(
					at,
					`"${name}" makes a one-way axis, and cannot be mixed with "${used[0].name}". Use "left" and "right".`,
				);
			}
			const member = readMember(source[name], at);
			if (member.width !== "button") {
				fail(
					at,
					`${member.label} has more than one direction. Name one, such as "Thumbstick1Up" or "MouseWheelUp".`,
				);
			}
			members.push(member);
		}
		return {
			...groupSpec("axis", members, path),
			width,
			pushes: used.map((direction) => direction.push),
			directions: used.map((direction) => direction.name),
		};
	},
};
