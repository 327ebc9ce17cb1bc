import { datatypeNode } from "../datatypeNode";
import type { Kind } from "../Node";
import { udimProblem } from "./udim";

export const udim2Kind: Kind = {
	keys: [],
	read: () => datatypeNode("UDim2", ({ X, Y }) => udimProblem(X) ?? udimProblem(Y)),
};
