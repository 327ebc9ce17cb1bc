import { Shape, shapeOf, textOf } from "../../codec/compiled/Shape";
import { GeneratedCoder, withCoder } from "../../codec/compiled/withCoder";
import { locate } from "../../common/fail";
import { failExpected, readOptions } from "../../common/readConfig";
import type { Protocol } from "./Protocol";
import type { Put } from "./putOf";
import type { Route } from "./Route";

/** The second argument of `createNetwork` and `createLoopback`. */
export interface NetworkOptions {
	/** The module that `keywire build` wrote for this config. It changes only speed. */
	readonly compiled?: { readonly coders?: unknown };
}

/** Raise it whenever generated code would have to change: with the wire format, a frame's layout, `Tail` or a coder's arguments. */
const GENERATION = 1;

/** A route that can have a generated coder. `facts` is all that the generator is told, and `fingerprint` is its text. */
export interface Order {
	readonly route: Route;
	readonly facts: { readonly shape: Shape; readonly [fact: string]: unknown };
	readonly fingerprint: string;
}

type Factory = (code: number) => GeneratedCoder & { readonly put?: Put };

function orderOf(route: Route): Order | undefined {
	const { survey, quick, minBytes, hasBlobs } = route.payload;
	const shape = survey === undefined ? { kind: "nothing" } : shapeOf(survey.node);
	if (shape === undefined) return undefined;
	const room = quick === undefined ? undefined : route.quickRoom;
	const facts = { generation: GENERATION, shape, room, minBytes, hasBlobs, isSized: route.isSized };
	return { route, facts, fingerprint: textOf(facts) };
}

/** An order for each message and reply whose schema is of the kinds that are generated. */
export function ordersOf({ routes }: Protocol): Order[] {
	return [...routes.client, ...routes.server].mapFiltered((route) => (route.isInternal ? undefined : orderOf(route)));
}

/** Gives each route the coder that was generated for exactly its facts, and warns once if the module is out of date. */
export function useCompiled(protocol: Protocol, options: unknown): void {
	const { compiled } = readOptions(options, "options", ["compiled"]);
	if (compiled === undefined) return;
	if (!typeIs(compiled, "table"))
		failExpected("options.compiled", 'the module that "keywire build" writes', compiled);
	const { coders } = compiled as { coders?: unknown };
	const factories = (typeIs(coders, "table") ? coders : {}) as ReadonlyMap<string, Factory>;
	const unused = table.clone(factories) as Map<string, Factory>;
	const missing = new Array<string>();
	for (const { route, fingerprint } of ordersOf(protocol)) {
		const coder = factories.get(fingerprint)?.(route.code);
		unused.delete(fingerprint);
		if (coder === undefined) {
			if (!missing.includes(route.name)) missing.push(route.name);
			continue;
		}
		const changed = route as Writable<Route>;
		changed.payload = withCoder(route.payload, coder);
		changed.writeQuick = changed.payload.quick?.write;
		changed.put = coder.put;
	}
	if (missing.isEmpty() && unused.isEmpty()) return;
	const more = missing.size() > 1 ? ` and ${missing.size() - 1} more` : "";
	const problem = missing.isEmpty()
		? "has a coder that fits no message"
		: `has no coder that fits ${missing[0]}${more}`;
	warn(locate("options.compiled", `${problem}. Messages still work, with less speed. Run "keywire build" again.`));
}
