import { typescriptKey, typescriptString } from "../literals";
import { header } from "./header";
import { block, union } from "./layout";
import { type NamedMessage, namePayloads } from "./namePayloads";
import type { Action, Outline } from "./Outline";
import { typescriptType } from "./typescriptType";

const RESERVED =
	"Actions Array ContextName Input Keywire Map Messages Network NonNullable Record ReplicatedActions Set".split(" ");

const CODERS =
	"/** `createNetwork` reads this from the module, given as `compiled`. */\nexport const coders: unknown;\n";

function actionTypes(actions: readonly Action[]): string {
	return block(
		actions.map(({ name, type }) => `${typescriptKey(name)}: "${type}"`),
		";",
	);
}

function messageType({ name, from, isRequest, data, reply, hasArgs, hasReplies }: NamedMessage): string {
	const members = [
		`from: "${from}"`,
		`data: ${data?.received ?? "undefined"}`,
		`given: ${data?.given ?? "undefined"}`,
		`isRequest: ${isRequest}`,
		`reply: ${reply?.received ?? "undefined"}`,
		`givenReply: ${reply?.given ?? "undefined"}`,
		...(hasArgs ? ["hasArgs: true"] : []),
		...(hasReplies ? ["hasReplies: true"] : []),
	];
	return `${typescriptKey(name)}: ${block(members, ";")}`;
}

/** A `.d.ts` with a type for each payload, and `Input` and `Network` to cast the handles to. */
export function writeDeclarations(outline: Outline, command: "types" | "build"): string {
	const { declarations, messages } = namePayloads(outline, RESERVED);
	const types = [
		...declarations.map(({ name, shape, scope }) => [name, typescriptType(shape, scope)]),
		["Actions", actionTypes(outline.actions)],
		["ContextName", union(outline.contexts.map(typescriptString))],
		["Input", "Keywire.Input<Actions, ContextName>"],
	];
	if (outline.isNetwork) {
		types.push(
			["Messages", block(messages.map(messageType), ";")],
			["ReplicatedActions", actionTypes(outline.actions.filter((action) => action.replicated))],
			["Network", "Keywire.Network<Messages, ReplicatedActions>"],
		);
	}
	const lines = types.map(([name, type]) => `export type ${name} = ${type};\n`);
	if (command === "build" && outline.isNetwork) lines.push(CODERS);
	return [`// ${header(command)}\nimport type * as Keywire from "@rbxts/keywire";\n`, ...lines].join("\n");
}
