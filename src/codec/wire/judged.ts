import { meter } from "../../schema/meter";
import type { Node } from "../../schema/Node";
import { Walk } from "../../schema/Walk";
import type { Read, Reader, Write, Writer } from "../Coder";
import { refuse } from "./refuse";

// Which members a value fits is known only by walking it. The outermost choice walks once for all those inside it.

export interface JudgedWriter extends Writer {
	/** The member that each choice picked for each table. Set while inside a value that has passed. */
	picks?: Walk["picks"];
}

interface JudgedReader extends Reader {
	willBeJudged?: boolean;
}

/** A walk that stops at the first problem, `depth` references in. */
export function createJudgingWalk(depth: number): Walk {
	const walk = new Walk(false, "", 1);
	walk.depth = depth;
	return walk;
}

/** Refuses what `judge` reports, before it is written. */
export function judgeWrite(judge: Node["visit"], write: Write): Write {
	return (value, target, at, writer: JudgedWriter) => {
		if (writer.picks !== undefined) return write(value, target, at, writer);
		const { spent } = meter;
		const walk = createJudgingWalk(writer.depth);
		walk.picks = new Map();
		judge(value, walk);
		meter.spent = spent;
		if (!walk.issues.isEmpty()) refuse(value);
		writer.picks = walk.picks;
		const [ok, result] = pcall(write, value, target, at, writer);
		writer.picks = undefined;
		return ok ? result : error(result, 0);
	};
}

/** Refuses what `judge` reports, once it is read. */
export function judgeRead(judge: Node["visit"], read: Read): Read {
	return (source, at, finish, reader: JudgedReader) => {
		if (reader.willBeJudged === true) return read(source, at, finish, reader);
		reader.willBeJudged = true;
		// A reader that has thrown is not used again.
		const [value, after] = read(source, at, finish, reader);
		reader.willBeJudged = undefined;
		if (value === undefined && reader.mayVanish === true) return $tuple(value, after);
		const walk = createJudgingWalk(reader.depth);
		judge(value, walk);
		if (!walk.issues.isEmpty()) refuse(value);
		return $tuple(value, after);
	};
}
