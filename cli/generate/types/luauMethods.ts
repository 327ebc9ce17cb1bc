import { luauType } from "./luauType";
import type { NamedMessage, NamedState, Payloads } from "./namePayloads";
import { childrenOf, type Side } from "./Outline";

const pack = (types: readonly string[]) => `(${types.join(", ")})`;
const results = (types: readonly string[]) => (types.length === 1 ? types[0] : pack(types));
const method = (name: string, parameters: string[], result: string) =>
	`${name}: ${pack(["self: any", ...parameters])} -> ${result}`;

/** The typed methods that one side has for a state. */
export function luauStateMethods({ isPerPlayer, data: { given, received } }: NamedState, side: Side): string[] {
	if (side === "client") {
		return [
			method("getState", [], `${received}?`),
			method("onState", [`listener: (value: ${received}, previous: ${received}?) -> ()`], "Connection"),
		];
	}
	return [
		method("setState", [`value: ${given}`, ...(isPerPlayer ? ["players: Player | { Player }"] : [])], "()"),
		method("getState", isPerPlayer ? ["player: Player"] : [], `${received}?`),
	];
}

/** The typed methods that one side has for a message. */
export function luauMethods(message: NamedMessage, side: Side, declarations: Payloads["declarations"]): string[] {
	const { from, isRequest, data, reply, hasArgs, hasReplies } = message;
	/** The type of each value that an alias stands for. */
	const valuesOf = (alias: string | undefined, isList: boolean): string[] => {
		if (alias === undefined) return [];
		if (!isList) return [alias];
		const { shape, scope } = declarations.find(({ name }) => name === alias)!;
		return childrenOf(shape).map((item) => luauType(item, scope));
	};
	const parametersOf = (alias?: string) => valuesOf(alias, hasArgs).map((type) => (hasArgs ? type : `data: ${type}`));
	const player = side === "server" ? ["player: Player"] : [];
	const players = side === "server" ? ["players: Player | { Player }"] : [];
	const given = parametersOf(data?.given);
	const heard = pack([...player, ...parametersOf(data?.received)]);

	const methods: string[] = [];
	const sends = from === side || from === "both";
	if (sends && isRequest) {
		const result = `${hasReplies ? "InvokeListResult" : "InvokeResult"}<${reply?.received ?? "nil"}>`;
		methods.push(method("invoke", [...player, ...given], result));
		methods.push(method("call", [...player, ...given], results(valuesOf(reply?.received, hasReplies))));
	} else if (sends) {
		methods.push(method("emit", [...players, ...given], "()"));
		if (side === "server")
			methods.push(method("emitAll", given, "()"), method("emitExcept", [...players, ...given], "()"));
	}
	if (from !== side && isRequest) {
		const answer = results(valuesOf(reply?.given, hasReplies));
		methods.push(method("setCallback", [`callback: ${heard} -> ${answer}`], "Connection"));
	} else if (from !== side) {
		methods.push(...["on", "once"].map((name) => method(name, [`listener: ${heard} -> ()`], "Connection")));
		const polled = [side === "server" ? "Player" : "number", ...valuesOf(data?.received, hasArgs)];
		methods.push(method("poll", [], `() -> ${results(polled)}`));
	}
	return methods;
}
