import { fail } from "../../common/fail";
import type { Connection } from "../../common/Listeners";
import { sortedKeys } from "../../common/sortedKeys";
import { afterInit } from "./afterInit";

/** Connects a method, already bound to its object. */
export type Hook = (listener: (...values: unknown[]) => unknown) => Connection;

/** A decorator for methods that can be called with `Args`. */
export type Decorates<Args extends unknown[], Result = unknown> = <Method extends (...args: Args) => Result>(
	target: object,
	name: string,
	descriptor: TypedPropertyDescriptor<Method>,
) => void;

type Methods = Record<string, (owner: object, ...values: unknown[]) => unknown>;

const hooksByClass = new Map<object, Record<string, Hook[]>>();
const connectionsByObject = new Map<object, Connection[]>();
let isWatching = false;

/** A method that a subclass decorates again takes the subclass's decorators alone. */
function hooksOf(object: object): Record<string, Hook[]> {
	let hooks: Record<string, Hook[]> = {};
	let owner: unknown = object;
	while (typeIs(owner, "table")) {
		hooks = { ...hooksByClass.get(owner), ...hooks };
		const metatable = getmetatable(owner);
		owner = typeIs(metatable, "table") ? rawget(metatable, "__index") : undefined;
	}
	return hooks;
}

function connect(object: object): void {
	if (connectionsByObject.has(object)) return;
	const hooks = hooksOf(object);
	const connections = new Array<Connection>();
	for (const name of sortedKeys(hooks)) {
		connectionsByObject.set(object, connections);
		const listener = (...varargs: unknown[]) => (object as Methods)[name](object, ...varargs);
		// One wrong name must not keep the other methods from connecting.
		for (const hook of hooks[name]) task.spawn(() => connections.push(hook(listener)));
	}
}

function disconnect(object: object): void {
	for (const connection of connectionsByObject.get(object) ?? []) connection.Disconnect();
	connectionsByObject.delete(object);
}

/** A decorator that runs `hook` for each object of the class, for as long as Flamework has it as a listener. */
export function decorateWith(decorator: string, source: unknown, hook: Hook) {
	if (!typeIs(source, "table")) fail(decorator, "expected an input handle or a side of a network, then a name.");
	if (!isWatching) afterInit(decorator, connect, disconnect);
	isWatching = true;
	return (target: object, name: string): void => {
		const hooks = hooksByClass.get(target) ?? {};
		hooksByClass.set(target, hooks);
		(hooks[name] ??= []).push(hook);
	};
}
