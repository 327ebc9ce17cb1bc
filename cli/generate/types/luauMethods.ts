import type { NamedMessage } from "./namePayloads";
import type { Side } from "./Outline";

/** The typed methods that one side has for a message. */
export function luauMethods({ from, isRequest, data, reply }: NamedMessage, side: Side): string[] {
	const player = side === "server" ? ["player: Player"] : [];
	const players = side === "server" ? ["players: Player | { Player }"] : [];
	const given = data ? [`data: ${data.given}`] : [];
	const heard = `(${[...player, ...(data ? [`data: ${data.received}`] : [])].join(", ")})`;
	const method = (name: string, parameters: string[], result: string) =>
		`${name}: (${["self: any", ...parameters].join(", ")}) -> ${result}`;

	const methods: string[] = [];
	const sends = from === side || from === "both";
	if (sends && isRequest) {
		methods.push(method("invoke", [...player, ...given], `InvokeResult<${reply?.received ?? "nil"}>`));
	} else if (sends) {
		methods.push(method("emit", [...players, ...given], "()"));
		if (side === "server")
			methods.push(method("emitAll", given, "()"), method("emitExcept", [...players, ...given], "()"));
	}
	if (from !== side && isRequest) {
		methods.push(method("setCallback", [`callback: ${heard} -> ${reply?.given ?? "()"}`], "Connection"));
	} else if (from !== side) {
		methods.push(...["on", "once"].map((name) => method(name, [`listener: ${heard} -> ()`], "Connection")));
	}
	return methods;
}
