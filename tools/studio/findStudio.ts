import fs from "node:fs";
import path from "node:path";

const MAC_BINARY = "/Applications/RobloxStudio.app/Contents/MacOS/RobloxStudio";

/** Windows keeps a folder for each version, the player's among them. The newest comes first. */
function windowsBinaries(localAppData: string): string[] {
	const versions = path.join(localAppData, "Roblox", "Versions");
	return (fs.existsSync(versions) ? fs.readdirSync(versions) : [])
		.map((version) => path.join(versions, version, "RobloxStudioBeta.exe"))
		.filter((file) => fs.existsSync(file))
		.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
}

/** `ROBLOX_STUDIO`, or Studio's binary where its installer puts it. */
export function findStudio(): string | undefined {
	const { ROBLOX_STUDIO, LOCALAPPDATA } = process.env;
	if (ROBLOX_STUDIO) return ROBLOX_STUDIO;
	if (LOCALAPPDATA) return windowsBinaries(LOCALAPPDATA)[0];
	return fs.existsSync(MAC_BINARY) ? MAC_BINARY : undefined;
}
