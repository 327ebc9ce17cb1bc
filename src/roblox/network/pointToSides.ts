import { fail } from "../../common/fail";

/** Makes a side's method, called on the network itself, say where it is. */
export function pointToSides(network: object, side: object, here: string): object {
	return setmetatable(network, {
		__index: (_, key) => {
			if (!typeIs(rawget(side, key), "function")) return undefined;
			return () => fail(`network:${key}`, `this is a method of a side. Write network.${here}:${key}(...).`);
		},
	});
}
