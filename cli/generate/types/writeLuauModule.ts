import { luauLiteral } from "../literals";
import { header } from "./header";
import { block } from "./layout";
import { luauMethods, luauStateMethods } from "./luauMethods";
import { BIND, COMMON, INPUT_TYPES, REPLICATED_TYPES, REQUEST_TYPES } from "./luauPrelude";
import { luauMembers, luauType } from "./luauType";
import { namePayloads, type Payloads } from "./namePayloads";
import type { Outline, Side } from "./Outline";

const RESERVED = [
	..."Actions Client Contexts Replicated Server".split(" "),
	...[COMMON, INPUT_TYPES, REPLICATED_TYPES, REQUEST_TYPES].flatMap(
		(code) => code.match(/(?<=^export type )\w+/gm) ?? [],
	),
];

/** Reserved only where there are states, so that another config's definitions may have these names. */
const STATE_VIEWS = ["ClientStates", "ServerStates"];

const VALUES = { button: "boolean", axis1d: "number", axis2d: "Vector2", axis3d: "Vector3", position: "Vector2" };

/** A function of the module, which takes a handle and gives an object for each name. */
interface View {
	readonly type: string;
	readonly handle: string;
	readonly summary: string;
	readonly members: readonly (readonly [name: string, type: string])[];
	/** The methods that take the name first, by what the object calls them. */
	readonly first: Readonly<Record<string, string>>;
	readonly afterPlayer?: readonly string[];
}

const unchanged = (methods: string) => Object.fromEntries(methods.split(" ").map((method) => [method, method]));

function viewsOf({ actions, contexts, isNetwork }: Outline, { messages, states, declarations }: Payloads): View[] {
	const messagesOn = (side: Side) =>
		messages.map((message) => [message.name, block(luauMethods(message, side, declarations), ",")] as const);
	const statesOn = (side: Side) =>
		states.map((state) => [state.name, block(luauStateMethods(state, side), ",")] as const);
	const views: View[] = [
		{
			type: "Actions",
			handle: "input",
			summary: "The actions of what `createInput` returns.",
			members: actions.map(({ name, type }) => [name, type === "button" ? "Button" : `Action<${VALUES[type]}>`]),
			first: unchanged(
				"on onStarted onChanged onEnded onAborted isPressed justPressed justReleased getValue getProgress getCooldown consume release trigger",
			),
		},
		{
			type: "Contexts",
			handle: "input",
			summary: "The contexts of what `createInput` returns.",
			members: contexts.map((name) => [name, "Context"]),
			first: { enable: "enableContext", disable: "disableContext", isEnabled: "isContextEnabled" },
		},
		{
			type: "Client",
			handle: "client",
			summary: "The messages of a network's `client`.",
			members: messagesOn("client"),
			first: unchanged("emit invoke call on once poll setCallback"),
		},
		{
			type: "Server",
			handle: "server",
			summary: "The messages of a network's `server`.",
			members: messagesOn("server"),
			first: unchanged("emitAll on once poll setCallback"),
			afterPlayer: ["emit", "emitExcept", "invoke", "call"],
		},
		{
			type: "ClientStates",
			handle: "client",
			summary: "The states of a network's `client`.",
			members: statesOn("client"),
			first: unchanged("getState onState"),
		},
		{
			type: "ServerStates",
			handle: "server",
			summary: "The states of a network's `server`.",
			members: statesOn("server"),
			first: unchanged("setState getState"),
		},
		{
			type: "Replicated",
			handle: "server",
			summary: "The replicated actions of a network's `server`.",
			members: actions
				.filter((action) => isNetwork && action.replicated)
				.map(({ name, type }) => [name, `ReplicatedAction<${VALUES[type]}>`]),
			first: unchanged("onAction"),
			afterPlayer: ["getValue"],
		},
	];
	return views.filter((view) => view.members.length > 0);
}

function writeFunction({ type, handle, summary, members, first, afterPlayer = [] }: View): string {
	const body = [
		`local names = ${luauLiteral(members.map(([name]) => name))}`,
		`local first = ${luauLiteral(first)}`,
		`return bind(${handle}, names, first, ${luauLiteral(afterPlayer)})`,
	];
	const head = `--- ${summary}\nfunction Types.${type[0].toLowerCase()}${type.slice(1)}(${handle}: any): ${type}`;
	return `${head}\n${body.join("\n").replace(/^/gm, "\t")}\nend`;
}

/**
 * The statements that fill `Types`, which gives each name an object with typed methods. Overloads on the handle itself
 * would not do: Luau infers no listener's parameters through them, and its new solver refuses a payload that holds a
 * literal.
 */
function writeTypes(outline: Outline): string {
	const payloads = namePayloads(outline, outline.states.length > 0 ? [...RESERVED, ...STATE_VIEWS] : RESERVED);
	const { declarations, messages } = payloads;
	const views = viewsOf(outline, payloads);
	const has = (type: string) => views.some((view) => view.type === type);
	const parts = [
		COMMON,
		(has("Actions") || has("Contexts")) && INPUT_TYPES,
		messages.some((message) => message.isRequest) && REQUEST_TYPES,
		has("Replicated") && REPLICATED_TYPES,
		...declarations.map(({ name, shape, scope }) => `export type ${name} = ${luauType(shape, scope)}`),
		...views.map(({ type, members }) => `export type ${type} = ${block(luauMembers(members), ",")}`),
		views.length > 0 ? BIND : "local Types = {}",
		...views.map(writeFunction),
	];
	return parts.filter(Boolean).join("\n\n");
}

/** The module of `keywire types`. */
export function writeLuauModule(outline: Outline): string {
	return `--!strict\n-- ${header("types")}\n\n${writeTypes(outline)}\n\nreturn Types\n`;
}

/** The module of `keywire build`. `coders` is a Luau expression, which only a network has. */
export function writeBuiltModule(outline: Outline, coders: string | undefined): string {
	const parts = [
		`--!strict\n--!native\n--!optimize 2\n-- ${header("build")}`,
		writeTypes(outline),
		coders !== undefined && `Types.coders = ${coders.trim()}`,
		"return Types\n",
	];
	return parts.filter(Boolean).join("\n\n");
}
