import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 150;

export interface Watched {
	/** What the work read. A change counts even if it came while the work ran. */
	readonly sources: readonly string[];
	/** Paths that the work itself may change. Only a later change counts. */
	readonly others: readonly string[];
}

interface Stamp {
	/** Differs once the file is edited, replaced, made or removed. */
	readonly state: string;
	readonly changedMs: number;
}

function stampOf(file: string): Stamp {
	try {
		const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
		return { state: [ino, size, mtimeMs, ctimeMs].join(), changedMs: ctimeMs };
	} catch {
		return { state: "missing", changedMs: 0 };
	}
}

const stateOf = (files: readonly string[]) => files.map((file) => stampOf(file).state).join("\n");

/**
 * Calls `work`, and again whenever one of the paths that it gave changes. It polls by name, since the system's events
 * follow a file that an editor has renamed another over, and do not reach into containers or shared folders.
 */
export async function watchFiles(work: () => Promise<Watched>): Promise<never> {
	for (;;) {
		const startMs = Date.now();
		const { sources, others } = await work();
		const files = [...sources, ...others];
		let seen = stateOf(files);
		const endMs = Date.now();
		let isDue = sources.map(stampOf).some(({ changedMs }) => changedMs >= startMs && changedMs < endMs + 1);
		// A save can take several steps, so a change counts once it has stood for one poll.
		for (;;) {
			await sleep(POLL_MS);
			const now = stateOf(files);
			if (now !== seen) [seen, isDue] = [now, true];
			else if (isDue) break;
		}
	}
}
