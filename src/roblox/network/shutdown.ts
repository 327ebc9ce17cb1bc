const listeners = new Set<() => void>();
let isBound = false;

/** As `BindToClose`, with an undo. One binding serves every network, since the engine never lets go of one. */
export function onShutdown(listener: () => void): () => void {
	if (!isBound) {
		isBound = true;
		game.BindToClose(() => {
			for (const each of table.clone(listeners)) task.spawn(each);
			// A frame for the engine to send in.
			task.wait();
		});
	}
	listeners.add(listener);
	return () => listeners.delete(listener);
}
