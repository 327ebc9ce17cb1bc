import { childrenOf, type Message, type Outline, type Shape, type State } from "./Outline";

/** A value as it is received, or as it is given to a send, where whatever has a default may be left out. */
export type Stage = "received" | "given";

/** The aliases of one shape. They are the same unless it holds a default. */
export type Aliases = Readonly<Record<Stage, string>>;

/** What writing a shape needs to know. */
export interface Scope {
	readonly stage: Stage;
	readonly definitions: Outline["definitions"];
	/** Those of each definition. */
	readonly aliases: readonly Aliases[];
}

export interface Payloads {
	readonly declarations: readonly { readonly name: string; readonly shape: Shape; readonly scope: Scope }[];
	readonly messages: readonly NamedMessage[];
	readonly states: readonly NamedState[];
}

export type NamedState = Omit<State, "data"> & { readonly data: Aliases };

export type NamedMessage = Omit<Message, "data" | "reply"> & {
	readonly data?: Aliases;
	readonly reply?: Aliases;
};

/** Roblox's types that generated code mentions, which an alias must not hide. */
const ROBLOX_TYPES =
	"BrickColor CFrame Color3 ColorSequence Enum EnumItem InputObject Instance NumberRange NumberSequence Player UDim UDim2 Vector2 Vector3";

/** Whether nil is a value of the shape. */
export function acceptsNil(shape: Shape, scope: Scope): boolean {
	if (shape.kind === "ref") return acceptsNil(scope.definitions[shape.index].shape, scope);
	if (shape.kind === "choice") return shape.members.some((member) => acceptsNil(member, scope));
	if (shape.kind === "allOf") return shape.members.every((member) => acceptsNil(member, scope));
	if (shape.kind === "default") return scope.stage === "given";
	return shape.kind === "optional" || (shape.kind === "plain" && shape.name === "unknown");
}

/** What a received default holds: the shape without its nil. */
export function withoutNil(shape: Shape): Shape {
	return shape.kind === "optional" ? withoutNil(shape.inner) : shape;
}

/** Whether an enum's or a class's name can stand in code as it is. */
export function isTypeName(name: string): boolean {
	return /^[A-Z][A-Za-z0-9_]*$/.test(name);
}

function pascalCase(text: string): string {
	const name = (text.match(/[A-Za-z0-9]+/g) ?? []).map((word) => word[0].toUpperCase() + word.slice(1)).join("");
	return isTypeName(name) ? name : `Message${name}`;
}

/** Gives each payload and definition an alias of its own, and none of the `reserved` ones. */
export function namePayloads({ messages, states, definitions }: Outline, reserved: readonly string[]): Payloads {
	const taken = new Set([...reserved, ...ROBLOX_TYPES.split(" ")]);
	const reserveClasses = (shape?: Shape): void => {
		if (shape?.kind === "instance") taken.add(shape.name);
		if (shape) childrenOf(shape).forEach(reserveClasses);
	};
	for (const { shape } of definitions) reserveClasses(shape);
	for (const { data, reply } of messages) [data, reply].forEach(reserveClasses);
	for (const { data } of states) reserveClasses(data);

	const claim = (wanted: string) => {
		let name = wanted;
		for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`;
		taken.add(name);
		return name;
	};
	const holdsDefault = (shape: Shape, passed: Set<number>): boolean => {
		if (shape.kind !== "ref")
			return shape.kind === "default" || childrenOf(shape).some((child) => holdsDefault(child, passed));
		return !passed.has(shape.index) && holdsDefault(definitions[shape.index].shape, passed.add(shape.index));
	};

	const aliases: Aliases[] = [];
	const declarations: Payloads["declarations"][number][] = [];
	const declare = (text: string, shape: Shape, received = claim(pascalCase(text))): Aliases => {
		declarations.push({ name: received, shape, scope: { stage: "received", definitions, aliases } });
		if (!holdsDefault(shape, new Set())) return { received, given: received };
		const given = claim(`${received}Given`);
		declarations.push({ name: given, shape, scope: { stage: "given", definitions, aliases } });
		return { received, given };
	};

	// First, so that a name which the user chose is not lost to one that is made up here.
	const kept = definitions.map(({ name, isShared }) =>
		isShared ? claim(isTypeName(name) ? name : pascalCase(name)) : undefined,
	);
	const named = messages.map((message) => ({
		...message,
		data: message.data && declare(`${pascalCase(message.name)} data`, message.data),
		reply: message.reply && declare(`${pascalCase(message.name)} reply`, message.reply),
	}));
	const namedStates = states.map((state) => ({ ...state, data: declare(`${state.name} state`, state.data) }));
	definitions.forEach(({ name, shape }, index) => aliases.push(declare(name, shape, kept[index])));
	return { declarations, messages: named, states: namedStates };
}
