//!native
//!optimize 2
import type { SteppedNode } from "../../schema/kinds/number";
import type { CoderParts } from "../Coder";
import { refuse, refuseBytes, refuseTruncated } from "../wire/refuse";

/** The number of steps above `min`, in the fewest whole bytes that hold the greatest. */
export function steppedCoder({ min, max, step, steps, whole }: SteppedNode): CoderParts {
	const size = math.max(1, math.ceil((32 - bit32.countlz(steps)) / 8));
	// Dividing by 10 gives 0.3 where multiplying by 0.1 gives 0.30000000000000004.
	const perUnit = 1 / step;
	const divides = perUnit % 1 === 0 && (min * perUnit) % 1 === 0;
	// Past the middle of the last step, which may be a short one, `max` is nearest.
	const nearMax = (min + (steps - 1) * step) / 2 + max / 2;
	return {
		minBits: size * 8,
		maxBits: size * 8,
		signature: "step(%.17g,%.17g,%.17g)".format(min, max, step),
		write: (raw, target, at) => {
			const value = raw as number;
			if (!(value >= min && value <= max) || (whole && value % 1 !== 0)) refuse(value);
			buffer.writeu32(target, at, value >= nearMax ? steps : math.round((value - min) / step));
			return at + size;
		},
		read: (source, at, finish) => {
			if (at + size > finish) refuseTruncated();
			let taken = 0;
			for (const place of $range(at + size - 1, at, -1)) taken = taken * 256 + buffer.readu8(source, place);
			if (taken > steps) refuseBytes(`step ${taken} is past the last, which is ${steps}.`);
			if (taken === steps) return $tuple(max, at + size);
			const value = divides ? (min * perUnit + taken) / perUnit : min + taken * step;
			return $tuple(math.clamp(value, min, max), at + size);
		},
	};
}
