//!optimize 2
import { describe } from "../../common/describe";
import type { NetworkErrorCode } from "../peers/NetworkError";
import { Control, controlFootprint, readControl } from "../protocol/control";
import { PACKET_FOOTPRINT } from "../protocol/format";
import type { Limits } from "../protocol/readLimits";
import { weighBlobs } from "../protocol/weighBlobs";
import { Budget, Work } from "./Budget";
import type { Inbox } from "./Inbox";
import type { Packet } from "./Packet";

/** The packet, or why it will not be read and its control. */
type Verdict = LuaTuple<
	[packet: Packet] | [packet: undefined, code: NetworkErrorCode, detail: string, control?: Control]
>;

const PAST_THE_WINDOW = "dropped a packet, as the player has sent more than the server granted.";

export function overBudget(limit: string): string {
	return `dropped the rest of a packet, as the player is over "limits.${limit}".`;
}

function malformed(budget: Budget, detail: string): Verdict {
	if (budget.messages < 1) return $tuple(undefined, "flood" as const, overBudget("messagesPerSecond"));
	budget.messages -= 1;
	return $tuple(undefined, "malformed" as const, detail);
}

/** Checks a packet as the peer sent it, so both arguments may be anything. Nothing in it is decoded. */
export function admit(
	inbox: Inbox,
	budget: Budget,
	limits: Limits,
	bytes: unknown,
	blobs: unknown,
	unreliable: boolean,
): Verdict {
	if (!typeIs(bytes, "buffer")) return malformed(budget, `expected a buffer, got ${describe(bytes)}.`);
	if (blobs !== undefined && !typeIs(blobs, "table"))
		return malformed(budget, `expected a list of blobs, got ${describe(blobs)}.`);
	if (buffer.len(bytes) === 0) return malformed(budget, "the packet is empty.");

	let control: Control | undefined;
	let start = 0;
	let footprint = PACKET_FOOTPRINT;
	if (!unreliable && buffer.readu8(bytes, 0) === 0) {
		[control, start] = readControl(bytes);
		footprint += controlFootprint(control.losses.size());
	}
	let weight = buffer.len(bytes) - start;
	footprint += weight;

	const { allowances, queued } = inbox;
	if (allowances !== undefined) {
		const { packetBytes, window } = limits;
		let weighing = 0;
		if (blobs !== undefined && weight <= packetBytes) {
			// A client that keeps to its window never has a packet refused, and so wastes nothing.
			if (!allowances.waste.take(0, budget.time))
				return $tuple(undefined, "flood" as const, overBudget("workPerSecond"), control);
			const [blobWeight, blobFootprint] = weighBlobs(blobs, packetBytes - weight);
			weight += blobWeight;
			footprint += blobFootprint;
			weighing = blobFootprint / Work.WeighedFootprint;
		}
		if (weight > packetBytes) {
			allowances.waste.charge(weighing);
			const detail = `a packet of ${weight} bytes is over the limit of ${packetBytes}, and was not read.`;
			return $tuple(undefined, "oversized" as const, detail, control);
		}
		// A client may pass its window by one packet, and one that starts anew knows nothing of what it sent before.
		if (!unreliable && queued >= window && queued + footprint > 2 * window) {
			allowances.waste.charge(weighing);
			return $tuple(undefined, "flood" as const, PAST_THE_WINDOW, control);
		}
		budget.work -= weighing;
	}
	return $tuple({
		bytes,
		blobs: blobs as ReadonlyArray<unknown> | undefined,
		control,
		weight,
		footprint,
		arrivedAt: budget.time,
		isBegun: false,
		at: start,
		blobAt: 0,
		grants: control?.asks ? 1 : 0,
		precedesLoss: false,
	});
}
