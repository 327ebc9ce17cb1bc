import type { NetworkErrorCode } from "../types";

/*
 * control  = [greeting] [ask] [grant] loss...      on reliable packets only, and outside `limits.packetBytes`
 * greeting = 0 "KW" fingerprint(8)
 * ask      = 0 1                                   from a client: grant this packet once it is read
 * grant    = 0 2 count(1)                          from the server: that many such packets have been read
 * loss     = 0 3 cause(1) code(2) count(2)         that many frames were dropped; code 0 stands for packets
 */

export const GREETING_MARK = "\x00KW";
const GREETING_BYTES = 11;
const ASK = "\x00\x01";
const GRANT = "\x00\x02";
const LOSS = "\x00\x03";
const LOSS_BYTES = 7;

/** How many one packet carries. More wait for the next. */
export const MOST_LOSSES = 16;
/** How many frames one loss stands for. */
export const MOST_COUNTED = 65535;

const CAUSES: ReadonlyArray<NetworkErrorCode> = [
	"dropped",
	"invalid",
	"malformed",
	"oversized",
	"flood",
	"rate",
	"busy",
	"unheard",
	"middleware",
];

/** Reliable frames that their receiver dropped. */
export interface Loss {
	readonly cause: NetworkErrorCode;
	readonly code: number;
	count: number;
}

/** What the two ends say to each other about the conversation itself. */
export interface Control {
	greeting?: string;
	asks: boolean;
	grants: number;
	losses: Loss[];
}

/** What the control of a packet takes in memory, in bytes. */
export function controlFootprint(losses: number): number {
	return (1 + math.min(losses, MOST_LOSSES)) * 256;
}

export function writeControl({ greeting, asks, grants, losses }: Control): string {
	let text = (greeting ?? "") + (asks ? ASK : "") + (grants > 0 ? GRANT + string.char(math.min(grants, 255)) : "");
	for (const { cause, code, count } of losses) {
		text += LOSS + string.pack("<BI2I2", CAUSES.indexOf(cause), code, count);
	}
	return text;
}

/** Gives the position of the first frame too. What is no control item is left for the frames' reader to refuse. */
export function readControl(packet: buffer): LuaTuple<[control: Control, start: number]> {
	const control: Control = { asks: false, grants: 0, losses: [] };
	let at = 0;
	const passes = (mark: string, size: number): boolean => {
		if (at + size > buffer.len(packet) || buffer.readstring(packet, at, mark.size()) !== mark) return false;
		at += size;
		return true;
	};
	if (passes(GREETING_MARK, GREETING_BYTES)) control.greeting = buffer.readstring(packet, 0, at);
	control.asks = passes(ASK, 2);
	if (passes(GRANT, 3)) control.grants = buffer.readu8(packet, at - 1);
	while (control.losses.size() < MOST_LOSSES && passes(LOSS, LOSS_BYTES)) {
		control.losses.push({
			cause: CAUSES[buffer.readu8(packet, at - 5)] ?? "dropped",
			code: buffer.readu16(packet, at - 4),
			count: buffer.readu16(packet, at - 2),
		});
	}
	return $tuple(control, at);
}
