//!native
//!optimize 2
import { refuse } from "./refuse";

/** Whether bytes [start, finish) are all under 128. In native code this is several times faster than `utf8.len`. */
function isAscii(bytes: buffer, start: number, finish: number): boolean {
	const blocksEnd = finish - ((finish - start) % 32);
	let seen = 0;
	for (const at of $range(start, blocksEnd - 32, 32)) {
		seen = bit32.bor(
			seen,
			buffer.readu32(bytes, at),
			buffer.readu32(bytes, at + 4),
			buffer.readu32(bytes, at + 8),
			buffer.readu32(bytes, at + 12),
			buffer.readu32(bytes, at + 16),
			buffer.readu32(bytes, at + 20),
			buffer.readu32(bytes, at + 24),
			buffer.readu32(bytes, at + 28),
		);
	}
	for (const at of $range(blocksEnd, finish - 1)) seen = bit32.bor(seen, buffer.readu8(bytes, at));
	return !bit32.btest(seen, 0x80808080);
}

/** Refuses bytes [start, finish) unless they are valid UTF-8. */
export function checkUtf8(bytes: buffer, start: number, finish: number): void {
	if (finish - start >= 256 && isAscii(bytes, start, finish)) return;
	const text = buffer.readstring(bytes, start, finish - start);
	const [characters] = utf8.len(text);
	if (characters === undefined) refuse(text);
}
