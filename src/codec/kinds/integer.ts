//!native
//!optimize 2
import type { NumberNode } from "../../schema/kinds/number";
import type { CoderParts } from "../Coder";
import { refuse, refuseBytes, refuseTruncated } from "../wire/refuse";
import { readVarint, varintSize, writeVarint } from "../wire/varint";

function bitsFor(magnitude: number): number {
	return magnitude < 64 ? 8 : 8 + varintSize(magnitude.idiv(64)) * 8;
}

/** A varint of twice the magnitude, plus 1 if negative. That can pass 2^53, so the first byte is worked out apart. */
export function integerCoder({ min, max }: NumberNode): CoderParts {
	return {
		minBits: bitsFor(math.abs(math.clamp(0, min, max))),
		maxBits: bitsFor(math.max(-min, max)),
		signature: "integer",
		write: (raw, target, at) => {
			const value = raw as number;
			if (!(value >= min && value <= max && value % 1 === 0)) refuse(value);
			const magnitude = math.abs(value);
			const low = (magnitude % 64) * 2 + (value < 0 ? 1 : 0);
			if (magnitude < 64) {
				buffer.writeu8(target, at, low);
				return at + 1;
			}
			buffer.writeu8(target, at, low + 128);
			return writeVarint(magnitude.idiv(64), target, at + 1);
		},
		read: (source, at, finish) => {
			if (at >= finish) refuseTruncated();
			const low = buffer.readu8(source, at);
			if (low === 1) refuseBytes("zero has a sign.");
			let value = (low % 128).idiv(2);
			at += 1;
			if (low >= 128) {
				const [high, after] = readVarint(source, at, finish);
				if (high === 0) refuseBytes("a number takes more bytes than it needs.");
				value += high * 64;
				at = after;
			}
			if (low % 2 === 1) value = -value;
			if (value < min || value > max) refuse(value);
			return $tuple(value, at);
		},
	};
}
