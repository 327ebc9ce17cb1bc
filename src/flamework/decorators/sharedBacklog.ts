import type { Connection } from "../../common/Listeners";

type Listener = (first: unknown, second: unknown) => unknown;

export interface Listenable {
	on(name: unknown, listener: Listener): Connection;
}

const backlogs = new Map<Listenable, Map<unknown, Array<readonly [unknown, unknown]>>>();

/** As `side.on`, but every method that connects at this moment gets the waiting messages, not only the first. */
export function onWithSharedBacklog(side: Listenable, name: unknown, listener: Listener): Connection {
	if (backlogs.isEmpty()) task.defer(() => backlogs.clear());
	const byName = backlogs.get(side) ?? new Map<unknown, Array<readonly [unknown, unknown]>>();
	backlogs.set(side, byName);
	const earlier = byName.get(name);
	if (earlier !== undefined) {
		for (const [first, second] of [...earlier]) task.spawn(listener, first, second);
		return side.on(name, listener);
	}
	const backlog = new Array<readonly [unknown, unknown]>();
	byName.set(name, backlog);
	return side.on(name, (first, second) => {
		if (backlogs.get(side) === byName) backlog.push([first, second]);
		listener(first, second);
	});
}
