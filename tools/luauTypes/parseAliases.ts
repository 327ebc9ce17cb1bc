/** A Luau type, as far as names go. A union, an intersection and an optional are all `several`. */
export type LuauType =
	| { kind: "name"; name: string }
	| { kind: "literal"; text: string }
	| { kind: "several"; parts: LuauType[] }
	| { kind: "table"; members: Map<string, LuauType>; item?: LuauType }
	| { kind: "function"; isMethod: boolean; parameters: LuauType[]; result: LuauType };

/** Parses a file of `export type` aliases. Throws on anything else. */
export function parseAliases(source: string, file: string): Map<string, LuauType> {
	const tokens = (source.match(/--.*|"[^"\n]*"|\w+|->|\.\.\.|\S/g) ?? []).filter((token) => !token.startsWith("--"));
	let at = 0;

	const accept = (token: string) => tokens[at] === token && ++at > 0;
	function fail(wanted: string): never {
		throw new Error(`${file}: expected ${wanted} before "${tokens.slice(at, at + 6).join(" ")}".`);
	}
	const expect = (token: string) => accept(token) || fail(token);
	const readName = () => (/^[A-Za-z_]/.test(tokens[at] ?? "") ? tokens[at++] : fail("a name"));

	function readList<T>(close: string, readItem: () => T): T[] {
		const items: T[] = [];
		while (!accept(close)) {
			items.push(readItem());
			if (tokens[at] !== close) expect(",");
		}
		return items;
	}

	function readLabel(): string | undefined {
		if (tokens[at + 1] !== ":") return undefined;
		const label = readName();
		expect(":");
		return label;
	}

	function readTable(): LuauType {
		const members = new Map<string, LuauType>();
		let item: LuauType | undefined;
		readList("}", () => {
			if (accept("[")) {
				readType();
				expect("]");
				expect(":");
			}
			const label = readLabel();
			if (label === undefined) item = readType();
			else members.set(label, readType());
		});
		return { kind: "table", members, item };
	}

	function readParenthesized(): LuauType {
		const isMethod = tokens[at] === "self";
		const parts = readList(")", () => {
			readLabel();
			return readType();
		});
		if (!accept("->")) return { kind: "several", parts };
		return { kind: "function", isMethod, parameters: parts.slice(isMethod ? 1 : 0), result: readType() };
	}

	function readSimple(): LuauType {
		accept("...");
		if (accept("{")) return readTable();
		if (accept("(")) return readParenthesized();
		if (tokens[at]?.startsWith('"')) return { kind: "literal", text: tokens[at++].slice(1, -1) };
		const name = readName();
		if (accept("<")) readList(">", readType);
		accept("...");
		return { kind: "name", name };
	}

	function readType(): LuauType {
		const parts: LuauType[] = [];
		do {
			parts.push(readSimple());
			accept("?");
		} while (accept("|") || accept("&"));
		return parts.length === 1 ? parts[0] : { kind: "several", parts };
	}

	const aliases = new Map<string, LuauType>();
	while (at < tokens.length) {
		expect("export");
		expect("type");
		const name = readName();
		if (accept("<")) readList(">", () => [readSimple(), accept("=") && readType()]);
		expect("=");
		aliases.set(name, readType());
	}
	return aliases;
}
