//!native
//!optimize 2
import type { Traffic } from "../peers/NetworkStats";
import { withTraceback } from "../peers/withTraceback";
import { Layout } from "../protocol/format";
import { readVarint } from "../protocol/readVarint";
import { Budget, Work } from "./Budget";
import type { Dispatch, Listener } from "./Dispatch";
import type { Inbox } from "./Inbox";
import type { Inlet } from "./Inlet";
import type { Packet } from "./Packet";

type Inlets = ReadonlyMap<number, Inlet>;

/** How many more frames the budget has room for, if all go straight to their listeners. The last may overdraw its work. */
function framesLeft({ messages, work }: Budget, { uncounted }: Inbox): number {
	return math.min(messages, math.ceil(work / Work.DirectFrame)) - uncounted;
}

/** Hands frames to the inlets of their codes, or straight to a listener. Gives the reason if one cannot be parsed. */
function readEach(inlets: Inlets, dispatch: Dispatch): string | undefined {
	const { packet, budget, inbox } = dispatch;
	const { bytes } = packet;
	const { peer, lane } = inbox;
	const { player } = peer;
	const { interruptions } = inbox;
	const finish = buffer.len(bytes);
	let at = packet.at;
	// Only a frame that takes the full way can make the lane busy.
	let isInLine = lane.isBusy;
	let left = framesLeft(budget, inbox);
	while (true) {
		let code = buffer.readu8(bytes, at);
		let start = at + 1;
		if (code >= Layout.FirstLongCode) {
			if (start === finish) return `the packet ends inside the message code at byte ${at}`;
			code = Layout.FirstLongCode + (code - Layout.FirstLongCode) * 256 + buffer.readu8(bytes, start);
			start += 1;
		}
		const inlet = inlets.get(code);
		if (inlet === undefined) return `unknown message code ${code} at byte ${at}`;

		let length = inlet.minBytes;
		let blobCount = 0;
		if (inlet.hasHeader) {
			const { route, isShortSized } = inlet;
			if (isShortSized || route.isSized) {
				let extra = start < finish ? buffer.readu8(bytes, start) : Layout.ShortVarint;
				if (extra < Layout.ShortVarint) start += 1;
				else [extra, start] = readVarint(bytes, start, finish);
				if (!isShortSized && route.payload.hasBlobs) {
					blobCount = extra % Layout.BlobStates;
					extra = extra.idiv(Layout.BlobStates);
					if (blobCount === Layout.BlobStates - 1) {
						const [more, after] = readVarint(bytes, start, finish);
						blobCount += more;
						start = after;
					}
					if (packet.blobAt + blobCount > inlet.mostBlobs)
						return `${route.name} at byte ${at} claims more blobs than a packet can hold`;
				}
				length += extra;
			}
			if (!isShortSized) start += inlet.idBytes;
		}
		if (start + length > finish) return `${inlet.route.name} at byte ${at} runs past the end of the packet`;
		at = start + length;
		packet.at = at;

		const { direct, readQuick } = inlet;
		let isDirect = direct && !isInLine;
		let value: unknown;
		if (isDirect && readQuick) {
			value = readQuick(bytes, start, at);
			isDirect = value !== undefined;
			if (inlet.isHeavy) {
				budget.work -= inlet.quickWork;
				left = framesLeft(budget, inbox);
			}
		}
		if (isDirect) {
			const { listener } = direct as Listener;
			const { minBytes, isShortSized, hasRuns } = inlet;
			dispatch.current = direct;
			// A game often sends one message several times running, and then all that was looked up still holds.
			while (true) {
				inbox.uncounted += 1;
				if (player !== undefined) listener(player, value);
				else (listener as (value: unknown) => void)(value);
				left -= 1;
				if (at === finish || left < 1 || inbox.interruptions !== interruptions) return undefined;
				if (buffer.readu8(bytes, at) !== code || !hasRuns || inlet.direct !== direct) break;
				start = at + 1;
				let after = start + minBytes;
				if (isShortSized) {
					const extra = start < finish ? buffer.readu8(bytes, start) : Layout.ShortVarint;
					if (extra >= Layout.ShortVarint) break;
					start += 1;
					after += extra + 1;
				}
				if (after > finish) break;
				if (readQuick) {
					value = readQuick(bytes, start, after);
					if (value === undefined) break;
				}
				at = after;
				packet.at = at;
			}
			continue;
		}
		dispatch.current = false;
		budget.messages -= 1;
		inlet.receive(dispatch, start, at, blobCount);
		if (inbox.isBehind || (inbox.heldFootprint + inbox.held > 0 && inbox.isFull())) return undefined;
		isInLine = lane.isBusy;
		left = framesLeft(budget, inbox);
		if (at === finish || left < 1 || inbox.interruptions !== interruptions) return undefined;
	}
}

function run(inlets: Inlets, dispatch: Dispatch): void {
	const [ok, result] = xpcall(readEach, withTraceback, inlets, dispatch);
	const { current } = dispatch;
	dispatch.current = false;
	if (ok) {
		dispatch.problem = result ?? false;
	} else {
		if (!current) error(result, 0);
		dispatch.budget.work -= Work.Throw;
		current.owner.reportThrow(dispatch.inbox.peer.player, result);
	}
}

/**
 * Reads at least one frame of a packet, and calls the listeners, all on one thread. It returns early if that thread is
 * lost to a listener, or there is a reason to stop. Gives what is wrong, if the rest of the packet cannot be parsed.
 *
 * The thread is new each time, so that a listener which kept its last one can cancel it and harm no one.
 */
export function readFrames(
	inlets: Inlets,
	traffic: Traffic,
	inbox: Inbox,
	packet: Packet,
	budget: Budget,
): string | false {
	const dispatch: Dispatch = {
		inbox,
		packet,
		budget,
		isOver: false,
		current: false,
		rest: false,
		place: 0,
		value: false,
		problem: false,
	};
	task.spawn(run, inlets, dispatch);
	dispatch.isOver = true;
	inbox.interruptions += 1;
	const { uncounted } = inbox;
	inbox.uncounted = 0;
	traffic.messagesReceived += uncounted;
	budget.messages -= dispatch.problem === false ? uncounted : uncounted + 1;
	budget.work -= uncounted * Work.DirectFrame;
	const { current, rest } = dispatch;
	if (current) current.owner.setApart(current);
	if (rest) {
		for (const place of $range(dispatch.place, rest.size() - 1)) {
			rest[place].owner.runApart(rest[place], inbox.peer.player, dispatch.value);
		}
	}
	return dispatch.problem;
}
