import type { Route } from "../protocol/Route";
import { Work } from "./Budget";
import type { Dispatch } from "./Dispatch";

/** Says why a frame could not be read. Finding the place costs many times the read, so a player gets only so much. */
export function explainFailure(
	{ inbox, packet, budget }: Dispatch,
	{ name, payload }: Route,
	start: number,
	finish: number,
	blobAt: number,
	blobCount: number,
	work: number,
	mostWork: number,
): string {
	if (work > mostWork)
		return `${name}: takes more than ${mostWork} units of work to read, which is over "limits.messageWork".`;
	const cost = Work.Explanation + work * Work.ExplanationFactor;
	if (inbox.allowances !== undefined && !inbox.allowances.explaining.take(cost, budget.time)) {
		return `${name}: does not fit its schema. The place is not given, as this player has sent too much that is wrong.`;
	}
	const { path, message } = payload.explain(
		packet.bytes,
		start,
		finish,
		packet.blobs,
		blobAt,
		blobAt + blobCount,
		mostWork,
	);
	return `${path}: ${message}`;
}
