import type { Route } from "./Route";

/** A list of a route's arguments that outlives the scratch list that they are in. */
export function copyArgs({ arity }: Route, list: unknown): defined[] {
	return (list as defined[]).move(0, arity! - 1, 0, []);
}
