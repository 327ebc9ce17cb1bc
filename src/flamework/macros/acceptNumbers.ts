import type { Options } from "../../common/readConfig";

type Method = (owner: object, ...values: unknown[]) => unknown;

const NAME_FIRST = ["emit", "emitAll", "invoke", "call", "on", "once", "poll", "setCallback"];
const PLAYER_FIRST = ["emit", "emitExcept", "invoke", "call"];

function toName(key: unknown): unknown {
	return typeIs(key, "number") ? tostring(key) : key;
}

function withNames(middleware: unknown): unknown {
	if (!typeIs(middleware, "table") || !typeIs((middleware as Options).messages, "table")) return middleware;
	const keys = (middleware as Options).messages as defined[];
	return { ...middleware, messages: keys.map((key) => toName(key) as defined) };
}

function adapt(handle: object, name: string, method: Method, isServer: boolean): Method {
	if (name === "use") return (_, middleware) => method(handle, withNames(middleware));
	if (isServer && PLAYER_FIRST.includes(name)) {
		return (_, to, key, ...varargs) => method(handle, to, toName(key), ...varargs);
	}
	if (NAME_FIRST.includes(name)) return (_, key, ...varargs) => method(handle, toName(key), ...varargs);
	return (_, ...varargs) => method(handle, ...varargs);
}

/**
 * A network or one of its sides, taking a numeric enum's members where it takes names. Members are read on first use,
 * since the side that this script is not on throws when read.
 */
export function acceptNumbers(handle: object, isServer = false): object {
	return setmetatable(
		{},
		{
			__index: (adapted, key) => {
				let member = (handle as Options)[key as string];
				if (typeIs(member, "function")) member = adapt(handle, key as string, member, isServer);
				else if (key === "client" || key === "server") member = acceptNumbers(member!, key === "server");
				rawset(adapted, key, member);
				return member;
			},
		},
	);
}
