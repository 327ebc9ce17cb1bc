/** A value that exists only in Luau. It records how it was reached, so that Luau can make the real one. */
export type Recipe = { readonly place: string } & (
	| { readonly kind: "root"; readonly luau: string }
	| { readonly kind: "unread"; readonly problem: string }
	| { readonly kind: "member"; readonly of: Recipe; readonly name: string }
	| { readonly kind: "call"; readonly of: Recipe; readonly args: readonly unknown[] }
);

const recipes = new WeakMap<object, Recipe>();

export function recipeOf(value: unknown): Recipe | undefined {
	return typeof value === "function" ? recipes.get(value) : undefined;
}

export function rootOf(recipe: Recipe): Recipe {
	return "of" in recipe ? rootOf(recipe.of) : recipe;
}

/** The file and line that is running now, and what to tell of each call. */
export interface Watcher {
	here(): string;
	onCall(recipe: Recipe & { kind: "call" }): void;
}

/** What is known without Luau: an Enum item's name, and a new vector's components. */
function knownMember(recipe: Recipe, name: string): unknown {
	const root = rootOf(recipe);
	if (root.kind !== "root") return undefined;
	if (root.luau === "Enum" && name === "Name" && recipe.kind === "member" && recipe.of !== root) return recipe.name;
	const isNew = recipe.kind === "call" && recipe.of.kind === "member" && recipe.of.name === "new";
	if (!isNew || !/^Vector[23]$/.test(root.luau) || !/^[XYZ]$/.test(name)) return undefined;
	return recipe.args["XYZ".indexOf(name)] ?? 0;
}

/** Makes the value for a recipe. `known` holds the members that are plain data. */
export function standIn(recipe: Recipe, watcher: Watcher, known: object = {}): unknown {
	const members = new Map<string, unknown>(Object.entries(known));

	function call(of: Recipe, args: unknown[]): object {
		const made = { kind: "call", of, args, place: watcher.here() } as const;
		watcher.onCall(made);
		return standIn(made, watcher) as object;
	}

	function refuseUse(): never {
		const root = rootOf(recipe);
		if (root.kind === "unread") throw new Error(root.problem);
		throw new Error("the command can pass this Roblox value on, but not compute with it. Write the result out.");
	}

	const value = new Proxy(class {}.bind(undefined), {
		get(_, name) {
			if (typeof name === "symbol") return refuseUse;
			if (!members.has(name)) {
				const member = { kind: "member", of: recipe, name, place: watcher.here() } as const;
				members.set(name, knownMember(recipe, name) ?? standIn(member, watcher));
			}
			return members.get(name);
		},
		set: () => true,
		// A spread would otherwise copy nothing, and say nothing.
		ownKeys: refuseUse,
		apply: (_, __, args: unknown[]) => call(recipe, args),
		construct: (_, args: unknown[]) =>
			call({ kind: "member", of: recipe, name: "new", place: watcher.here() }, args),
	});
	recipes.set(value, recipe);
	return value;
}
