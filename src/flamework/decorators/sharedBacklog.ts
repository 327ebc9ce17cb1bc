import type { Connection } from "../../common/Listeners";
import { spawn } from "../../common/spawn";

type Listener = (first: unknown, second: unknown) => unknown;

export interface Listenable {
	on(name: unknown, listener: Listener): Connection;
}

const backlogs = new Map<Listenable, Map<unknown, Array<readonly [unknown, unknown]>>>();

/** As `side.on`, but every method that connects at this moment gets the waiting messages, not only the first. */
export function onWithSharedBacklog(side: Listenable, name: unknown, listener: Listener): Connection {
	if (backlogs.isEmpty()) task.defer(() => backlogs.clear());
	const byName = backlogs.get(side) ?? new Map<unknown, Array<readonly [unknown, unknown]>>();
	const backlog = byName.get(name) ?? [];
	backlogs.set(side, byName.set(name, backlog));
	side.on(name, (first, second) => backlog.push([first, second])).Disconnect();
	const connection = side.on(name, listener);
	for (const [first, second] of backlog) spawn(listener, first, second);
	return connection;
}
