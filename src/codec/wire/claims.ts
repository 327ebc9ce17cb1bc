//!native
//!optimize 2
// Each level of a recursive value could claim the same remaining bytes for its items, so they share one allowance.
import type { Reader } from "../Coder";
import { refuseBytes } from "./refuse";

interface ClaimingReader extends Reader {
	/** Every item takes a bit of its own, so this starts as the bits that the outermost reference could use. */
	itemsLeft?: number;
}

/** Called as the outermost reference is entered. Up to seven flags may be waiting in the open flag byte. */
export function allowClaims(bytesLeft: number, reader: ClaimingReader): void {
	reader.itemsLeft = bytesLeft * 8 + 7;
}

/** Called before making room for `count` recursive items. */
export function claimItems(count: number, reader: ClaimingReader): void {
	if (reader.depth === 0) return;
	const itemsLeft = reader.itemsLeft! - count;
	if (itemsLeft < 0) refuseBytes(`the bytes end too soon for ${count} more items.`);
	reader.itemsLeft = itemsLeft;
}
