import { fromTree } from "../../input/actionSystem/fromTree";
import { toTree } from "../../input/actionSystem/toTree";
import { bridge } from "./bridge";
import { build, buildScriptable, read } from "./convert";

/** To and from Roblox's Input Action System. `toTree` and `fromTree` need no engine. */
export const actionSystem = table.freeze({ build, read, toTree, fromTree, buildScriptable, bridge });
