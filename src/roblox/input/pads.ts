import { MOST_PADS } from "../../input/controls/readInput";

const pads = new Map<string, number>();
for (const pad of $range(1, MOST_PADS)) pads.set(`Gamepad${pad}`, pad);

/** The number of each pad, by the name of its UserInputType. */
export const PADS: ReadonlyMap<string, number> = pads;
