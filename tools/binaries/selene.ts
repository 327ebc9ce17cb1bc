import { spawnSync } from "node:child_process";
import { CargoTool } from "./CargoTool";

// One built without its default features skips every .luau file and reports success.
function readsLuau(program: string): boolean {
	const help = spawnSync(program, ["--help"], { encoding: "utf8" });
	return help.status === 0 && help.stdout.includes("generate-roblox-std");
}

export const selene = new CargoTool("selene", "0.31.0", readsLuau);
