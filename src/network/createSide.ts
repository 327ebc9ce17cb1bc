import type { Messages } from "./Messages";
import type { AnyMessages, NetworkClient, NetworkServer } from "./types";

type SharedMethod = keyof NetworkClient<AnyMessages> & keyof NetworkServer<AnyMessages>;

/** The methods that are the same on both handles. */
export function createSide(messages: Messages) {
	const { endpoint } = messages;
	return {
		on(name: string, listener: Callback) {
			return messages.listen("on", name, listener);
		},
		once(name: string, listener: Callback) {
			return messages.listen("once", name, listener);
		},
		setCallback(name: string, callback: Callback) {
			return messages.setCallback(name, callback);
		},
		use(middleware: unknown, isForEitherSide?: unknown) {
			endpoint.checkAlive("use");
			return endpoint.pipeline.use(middleware, isForEitherSide !== true);
		},
		onError(listener: Callback) {
			endpoint.checkAlive("onError");
			return endpoint.reporter.listeners.connect(listener, "onError");
		},
		flush() {
			endpoint.flush();
		},
		getStats() {
			return messages.getStats();
		},
		destroy() {
			messages.destroy();
		},
	} satisfies Record<Exclude<SharedMethod, "emit" | "invoke" | symbol>, unknown>;
}
