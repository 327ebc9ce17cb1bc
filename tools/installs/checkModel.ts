// Builds the model file into a copy of examples/game, and plays that.
import assert from "node:assert/strict";
import path from "node:path";
import { buildModel } from "../model/buildModel";
import { checkGenerated, copyLuauGame, playGame } from "./playGame";
import { scratchFolder } from "./scratch";

const MOST_MODEL_BYTES = 512 * 1024;

const game = scratchFolder("model-game");
copyLuauGame(game, { Keywire: "Keywire.rbxm" });
const size = buildModel(path.join(game, "Keywire.rbxm"));
assert(size <= MOST_MODEL_BYTES, `The model has ${size} bytes, over its budget of ${MOST_MODEL_BYTES}.`);
checkGenerated(game);
playGame(game, "luau");
