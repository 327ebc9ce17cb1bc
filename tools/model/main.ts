import path from "node:path";
import { root } from "../root";
import { buildModel } from "./buildModel";

const MODEL_FILE = "build/Keywire.rbxm";

console.log(`${MODEL_FILE} has ${Math.round(buildModel(path.join(root, MODEL_FILE)) / 1024)} KiB.`);
