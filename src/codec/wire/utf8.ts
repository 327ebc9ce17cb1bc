//!native
//!optimize 2
import { refuse } from "./refuse";

/** Refuses bytes [start, finish) unless they are valid UTF-8. */
export function checkUtf8(bytes: buffer, start: number, finish: number): void {
	const text = buffer.readstring(bytes, start, finish - start);
	const [characters] = utf8.len(text);
	if (characters === undefined) refuse(text);
}
