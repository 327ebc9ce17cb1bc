import { datatypeNode } from "../datatypeNode";
import type { Kind } from "../Node";

export const brickColorKind: Kind = { keys: [], read: () => datatypeNode("BrickColor", () => undefined) };
