//!optimize 2
import type { Spec } from "../config/Spec";
import type { Control } from "../controls/Control";
import type { Binding, Press, Runtime } from "../core/model";
import { canSee, Pattern } from "../core/Pattern";

/** Any one of `controls`. The members of one match are all on the same pad. */
export function keyPattern(runtime: Runtime, binding: Binding, spec: Spec, controls: ReadonlyArray<Control>): Pattern {
	const wanted = new Set(controls);
	const { direction, fingers } = spec;
	const { pad } = spec.options;
	const picky = direction !== undefined || fingers !== undefined || pad !== undefined;

	function fits(press: Press): boolean {
		return (
			(direction === undefined || press.raw.direction === direction) &&
			(fingers === undefined || (press.raw.fingers ?? 1) === fingers) &&
			(pad === undefined || press.pad === 0 || press.pad === pad)
		);
	}

	return {
		controls,
		lone: (press) => canSee(binding, press) && (!picky || fits(press)),
		fewest: 1,
		held: (match) => {
			const { press, presses } = match;
			let found: Press | undefined;
			for (const other of runtime.held) {
				if (!wanted.has(other.control) || !canSee(binding, other) || (picky && !fits(other))) continue;
				if ((other.pad !== press.pad && other.pad !== 0 && press.pad !== 0) || presses.includes(other))
					continue;
				found = other;
				if (other === press) break;
			}
			if (found === undefined) return false;
			presses.push(found);
			return true;
		},
	};
}
