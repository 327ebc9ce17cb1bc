import { Layout } from "../protocol/format";
import { Frame, frameOf } from "../protocol/Frame";
import type { Protocol } from "../protocol/Protocol";
import type { Route } from "../protocol/Route";
import { writeHeader } from "../protocol/writeHeader";
import type { MessageStats } from "./NetworkStats";

const HEADER = buffer.create(Layout.LongestHeader);

/** The totals of each message, for a network with `messageStats`. A reply counts under its request's name. */
export class MessageCounts {
	private readonly byName = new Map<string, Writable<MessageStats>>();

	public constructor({ messages }: Protocol) {
		for (const routes of [messages.client, messages.server]) {
			for (const [name] of routes)
				this.byName.set(name, { sent: 0, received: 0, bytesSent: 0, bytesReceived: 0 });
		}
	}

	public countSent(route: Route, frame: Frame, recipients: number): void {
		if (route.isInternal) return;
		const stats = this.byName.get(route.name)!;
		stats.sent += recipients;
		stats.bytesSent += recipients * (writeHeader(HEADER, 0, route, frame, 0) + frame.length);
	}

	public countReceived(route: Route, length: number, blobCount: number): void {
		const stats = this.byName.get(route.name)!;
		const frame = { ...frameOf(HEADER), length, blobs: new Array<defined>(blobCount, true) };
		stats.received += 1;
		stats.bytesReceived += writeHeader(HEADER, 0, route, frame, 0) + length;
	}

	public copy(): Record<string, MessageStats> {
		const copy: Record<string, MessageStats> = {};
		for (const [name, stats] of this.byName) copy[name] = table.clone(stats);
		return copy;
	}
}
