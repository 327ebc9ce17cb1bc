const SENDING_METHODS = ["emit", "emitAll", "emitExcept"];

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

/**
 * Calls `flush` after each send from now on, since no frame may follow the game's last `BindToClose` callback. The
 * methods are replaced so that a running server pays nothing for it.
 */
export function flushEachSend(server: object, flush: () => void): void {
	const methods = server as Record<string, (...args: unknown[]) => void>;
	for (const name of SENDING_METHODS) {
		const send = methods[name];
		methods[name] = (...args) => {
			send(...args);
			flush();
		};
	}
}
