//!optimize 2
import type { Binding, Grant, Runtime } from "./model";

/** One step between a binding's keys going down and its action starting. */
export interface Stage {
	readonly enter: (grant: Grant) => void;
	/** A key came up, without an interruption, while the grant was at this stage. */
	readonly release?: (grant: Grant) => void;
	/** The grant was interrupted at this stage. */
	readonly cancel?: (grant: Grant) => void;
}

/** Puts a stage in front of `after`, or gives `after` back when the binding's options do not call for one. */
export type Trigger = (runtime: Runtime, binding: Binding, after: Stage) => Stage;

export function enter(grant: Grant, stage: Stage): void {
	grant.stage = stage;
	stage.enter(grant);
}
