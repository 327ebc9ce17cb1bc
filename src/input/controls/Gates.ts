import type { Control } from "./Control";

/**
 * A trigger, stick or delta seen through a pair of thresholds. It goes down and comes up like a key, so one set of
 * ownership rules serves every input.
 */
export interface Gate extends Control {
	readonly base: Control;
	readonly pressAt: number;
	readonly releaseAt: number;
	/** Whether a direction reads zero unless it is the strongest. */
	readonly dominant: boolean;
}

/** The gates that one handle's bindings read. Bindings with the same thresholds share a gate, and so its presses. */
export class Gates {
	private readonly byBase = new Map<Control, Gate[]>();

	public on(base: Control): ReadonlyArray<Gate> | undefined {
		return this.byBase.get(base);
	}

	public get(control: Control, analog: boolean, pressAt: number, releaseAt: number, dominant = false): Gate {
		const base = control.base ?? control;
		const gates = this.byBase.get(base) ?? [];
		this.byBase.set(base, gates);
		for (const gate of gates) {
			const sameThresholds =
				gate.pressAt === pressAt && gate.releaseAt === releaseAt && gate.dominant === dominant;
			if (sameThresholds && gate.name === control.name && gate.analog === analog) return gate;
		}
		const gate = { ...control, base, analog, pressAt, releaseAt, dominant };
		gates.push(gate);
		// One order whatever order the bindings were made in, so that a recording replays the same anywhere.
		gates.sort((a, b) => sortKey(a) < sortKey(b));
		return gate;
	}
}

function sortKey(gate: Gate): string {
	return "%.6f %.6f %s %s %s".format(
		gate.pressAt,
		gate.releaseAt,
		gate.name,
		tostring(gate.analog),
		tostring(gate.dominant),
	);
}
