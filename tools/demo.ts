import fs from "node:fs";
import path from "node:path";
import { lunePath } from "./binaries/lunePath";
import { rojoPath } from "./binaries/rojoPath";
import { root } from "./root";
import { runOrExit } from "./run";

const PLACE_FILE = "build/example.rbxl";

fs.mkdirSync(path.join(root, "build"), { recursive: true });
runOrExit(rojoPath(), ["build", "examples/game", "--output", PLACE_FILE], root);
runOrExit(lunePath(), ["run", "examples/demo/main.luau", PLACE_FILE], root);
