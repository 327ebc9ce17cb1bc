import type { Connection } from "../../common/Listeners";
import { packValues, unpackValues, Values } from "../Values";

type Listener = (...values: unknown[]) => unknown;

export interface Listenable {
	on(name: unknown, listener: Listener): Connection;
}

const backlogs = new Map<Listenable, Map<unknown, Values[]>>();

/** As `side.on`, but every method that connects at this moment gets the waiting messages, not only the first. */
export function onWithSharedBacklog(side: Listenable, name: unknown, listener: Listener): Connection {
	if (backlogs.isEmpty()) task.defer(() => backlogs.clear());
	const byName = backlogs.get(side) ?? new Map<unknown, Values[]>();
	backlogs.set(side, byName);
	const earlier = byName.get(name);
	if (earlier !== undefined) {
		for (const values of [...earlier]) task.spawn(() => listener(unpackValues(values)));
		return side.on(name, listener);
	}
	const backlog = new Array<Values>();
	byName.set(name, backlog);
	return side.on(name, (...varargs) => {
		if (backlogs.get(side) === byName) backlog.push(packValues(...varargs));
		listener(...varargs);
	});
}
