import { locate } from "../../common/fail";
import type { Spec } from "./Spec";

/** Warns about each key in a binding that Roblox keeps for itself. A name for a whole device is let be. */
export function warnReserved(spec: Spec): void {
	if (spec.form === "key" && spec.controls.size() === 1 && spec.controls[0].reserved) {
		warn(
			locate(spec.path, `${spec.label} is reserved by Roblox, so a game cannot rely on it. Bind another input.`),
		);
	}
	for (const member of [...spec.members, ...(spec.optional ?? [])]) warnReserved(member);
}
