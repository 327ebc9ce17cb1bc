import fs from "node:fs";
import path from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** The browser that `CHROMIUM` names, or else the first Chromium or Chrome on the PATH. */
export function findChromium(): string | undefined {
	const { CHROMIUM, PATH = "" } = process.env;
	const folders = PATH.split(path.delimiter).filter((folder) => folder !== "");
	const onPath = (name: string) => folders.map((folder) => path.join(folder, name));
	const candidates = CHROMIUM ? [path.resolve(CHROMIUM), ...onPath(CHROMIUM)] : NAMES.flatMap(onPath);
	return candidates.find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}

/** Like `findChromium`, but throws an error that says what to install. */
export function requireChromium(): string {
	const found = findChromium();
	if (found !== undefined) return found;
	if (process.env.CHROMIUM) throw new Error(`CHROMIUM is ${process.env.CHROMIUM}, which is not a program.`);
	throw new Error(
		"The editor's tests and the pictures need Chromium. Install it (on Debian: apt-get install chromium), or set CHROMIUM to its path.",
	);
}
