//!optimize 2
import { Loss, MOST_COUNTED } from "../protocol/control";
import type { NetworkErrorCode } from "./NetworkError";
import type { Window } from "./Window";

/** The other end of a conversation: a player on the server, the server on a client. */
export class Peer {
	/** What the peer's greeting said of its config. */
	public agreement: "unknown" | "matched" | "mismatched" = "unknown";
	/** Whether the peer is there to send to. Until then frames are held back. */
	public isReachable = false;
	public isClosed = false;
	/** Counts the times that either end has started anew. */
	public conversation = 0;
	/** On a client, once the server is there. */
	public window: Window | undefined;
	/** The last send that chose or excluded this peer, so that a list needs no set. */
	public lastChoice = 0;

	// What the next packet to the peer has to tell it. Receiving sets these, and sending clears them.
	public owesGreeting = false;
	public owedGrants = 0;
	public owedLosses: Loss[] | undefined;

	public constructor(
		public readonly player: defined | undefined,
		private readonly quiet: Set<unknown>,
	) {}

	/** There may be something to send to this peer alone. */
	public wake(): void {
		if (this.player !== undefined) this.quiet.delete(this.player);
	}

	public oweGrants(count: number): void {
		this.owedGrants += count;
		this.wake();
	}

	/** Tells the peer of a reliable frame that was dropped here, or with code 0 of a packet. Like ones are counted. */
	public oweLoss(cause: NetworkErrorCode, code: number): void {
		this.wake();
		const losses = (this.owedLosses ??= []);
		for (const loss of losses) {
			if (loss.code !== code || loss.cause !== cause || loss.count === MOST_COUNTED) continue;
			loss.count += 1;
			return;
		}
		losses.push({ cause, code, count: 1 });
	}
}
