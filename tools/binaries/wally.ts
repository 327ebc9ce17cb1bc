import { spawnSync } from "node:child_process";
import { CargoTool } from "./CargoTool";

export const wally = new CargoTool("wally", "0.3.2", (program) => spawnSync(program, ["--version"]).status === 0);
