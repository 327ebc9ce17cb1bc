import ts from "typescript";
import type { LuauType } from "./parseAliases";

/** They work a type out from a literal config, which Luau cannot do. */
const INFERENCE_ONLY = ["Infer", "InferInput", "InferMessages", "ActionsOf", "ContextsOf", "EventOf"];
/** TypeScript adds replication to these where it hands them out, so they are compared there. */
const COMPARED_IN_USE = ["NetworkClient", "NetworkServer", "Loopback"];
/** Luau has the general type here: `ContextConfig` for a preset's exact contents, and `Input` for any variant of it. */
const GENERAL = /^Keywire\.presets\.\w+$|\.replicate\(1\)$|\.registerContext\(\)$/;
/** Luau may say `string` for a longer union, such as every key or class, and beside a table, as in a schema. */
const LONGEST_UNION = 100;

/** Every place where the Luau aliases and the exports of a TypeScript module name different things. */
export function findDifferences(program: ts.Program, entry: string, aliases: Map<string, LuauType>): string[] {
	const checker = program.getTypeChecker();
	const differences = new Set<string>();
	const seen = new Map<LuauType, Set<ts.Type>>();

	function luauParts(type: LuauType): LuauType[] {
		if (type.kind === "several") return type.parts.flatMap(luauParts);
		const alias = type.kind === "name" ? aliases.get(type.name) : undefined;
		return alias === undefined ? [type] : luauParts(alias);
	}

	function tsParts(type: ts.Type): ts.Type[] {
		const known = type.flags & ts.TypeFlags.Instantiable ? checker.getBaseConstraintOfType(type) : type;
		if (known === undefined) return [];
		return known.isUnionOrIntersection() ? known.types.flatMap(tsParts) : [known];
	}

	const isList = (type: ts.Type) => checker.isArrayType(type) || checker.isTupleType(type);
	/** Neither a member of one of Roblox's types, nor a marker under a symbol key. */
	const isOurs = (symbol: ts.Symbol) =>
		!symbol.name.startsWith("__@") &&
		!symbol.declarations?.some((node) => node.getSourceFile().fileName.includes("/node_modules/"));

	function compareNames(place: string, inTs: string[], inLuau: string[]): void {
		for (const name of inTs) if (!inLuau.includes(name)) differences.add(`${place}: Luau lacks ${name}`);
		for (const name of inLuau) if (!inTs.includes(name)) differences.add(`${place}: TypeScript lacks ${name}`);
	}

	/** Whether a pair is new. Recursive types end here, and a shared type is reported once. */
	function isNew(tsTypes: ts.Type[], luauTypes: LuauType[]): boolean {
		return luauTypes
			.flatMap((luau) => {
				const met = seen.get(luau) ?? new Set();
				seen.set(luau, met);
				return tsTypes.map((type) => met.size < met.add(type).size);
			})
			.includes(true);
	}

	function compareMembers(place: string, properties: ts.Symbol[], members: [string, LuauType][]): void {
		compareNames(
			place,
			properties.map(({ name }) => name),
			members.map(([name]) => name),
		);
		for (const name of new Set(properties.map((property) => property.name))) {
			const symbols = properties.filter((property) => property.name === name);
			const luau = members.filter(([key]) => key === name).map(([, type]) => type);
			const isMethod = symbols.some(({ declarations }) => declarations?.some(ts.isMethodSignature));
			if (luau.some((type) => type.kind === "function" && type.isMethod !== isMethod)) {
				differences.add(`${place}.${name}: only one takes a colon`);
			}
			const types = symbols.map((symbol) => checker.getTypeOfSymbol(symbol));
			if (luau.length > 0) compare(`${place}.${name}`, types, luau);
		}
	}

	function compareCall(place: string, signature: ts.Signature, luau: LuauType & { kind: "function" }): void {
		if (signature.parameters.some(({ valueDeclaration }) => valueDeclaration?.getText().startsWith("..."))) {
			if (luau.parameters.length < signature.parameters.length - 1)
				differences.add(`${place}: too few parameters`);
		} else if (signature.parameters.length !== luau.parameters.length) {
			differences.add(`${place}: the numbers of parameters differ`);
		} else {
			signature.parameters.forEach((parameter, index) =>
				compare(`${place}(${index + 1})`, [checker.getTypeOfSymbol(parameter)], [luau.parameters[index]]),
			);
		}
		compare(`${place}()`, [signature.getReturnType()], [luau.result]);
	}

	/** The members of a union are pooled, since Luau spells some unions as one table. */
	function compare(place: string, tsTypes: ts.Type[], luauTypes: LuauType[]): void {
		const [ours, theirs] = [tsTypes.flatMap(tsParts), luauTypes.flatMap(luauParts)];
		const says = (name: string) => theirs.some((type) => type.kind === "name" && type.name === name);
		if (GENERAL.test(place) || says("any") || says("unknown") || !isNew(ours, theirs)) return;

		const literals = theirs.flatMap((type) => (type.kind === "literal" ? [`"${type.text}"`] : []));
		const tsLiterals = ours.flatMap((type) => (type.isStringLiteral() ? [`"${type.value}"`] : []));
		const isOpen = tsLiterals.length > LONGEST_UNION || theirs.some((type) => type.kind === "table");
		if (!(says("string") && isOpen)) compareNames(place, tsLiterals, literals);

		const objects = ours.filter((type) => type.flags & ts.TypeFlags.Object);
		const tables = theirs.filter((type) => type.kind === "table");
		if (tables.length === 1 && tables[0].members.size === 0 && tables[0].item === undefined) return;
		compareMembers(
			place,
			objects.flatMap((type) => (isList(type) ? [] : type.getProperties())).filter(isOurs),
			tables.flatMap(({ members }) => [...members]),
		);
		const items = tables.flatMap(({ item }) => item ?? []);
		if (items.length > 0)
			compare(
				`${place}[]`,
				objects.flatMap((type) => (isList(type) ? type.getNumberIndexType() : type.getStringIndexType()) ?? []),
				items,
			);

		const [signature] = objects.flatMap((type) => type.getCallSignatures());
		const call = theirs.find((type) => type.kind === "function");
		if (signature && call) compareCall(place, signature, call);
		else if (signature || call) differences.add(`${place}: only one is a function`);
	}

	const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
	for (const exported of checker.getExportsOfModule(module)) {
		const { name } = exported;
		const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
		if (!(symbol.flags & ts.SymbolFlags.Type) || INFERENCE_ONLY.includes(name)) continue;
		const alias = aliases.get(name);
		if (alias === undefined) differences.add(`Luau lacks the type ${name}`);
		else if (!COMPARED_IN_USE.includes(name)) compare(name, [checker.getDeclaredTypeOfSymbol(symbol)], [alias]);
	}
	compare("Keywire", [checker.getTypeOfSymbol(module)], [{ kind: "name", name: "Keywire" }]);
	return [...differences].sort();
}
