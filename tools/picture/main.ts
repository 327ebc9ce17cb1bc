import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { lunePath } from "../binaries/lunePath";
import { rojoPath } from "../binaries/rojoPath";
import { requireChromium } from "../browser/findChromium";
import { OFFLINE_FLAGS } from "../browser/offlineFlags";
import { root } from "../root";
import { runOrExit } from "../run";

interface Shot {
	name: string;
	svg: string;
	notes: string;
}

const folder = path.join(root, "build", "pictures");

function play(words: string[]): Shot[] {
	const file = path.join(folder, "shots.json");
	fs.mkdirSync(folder, { recursive: true });
	runOrExit(lunePath(), ["run", "tools/picture/play.luau", file, ...words], root, { ROJO: rojoPath() });
	// Lune writes an empty list as an object.
	const shots = Object.values(JSON.parse(fs.readFileSync(file, "utf8")) as Record<number, Shot>);
	fs.rmSync(file);
	return shots;
}

async function main(): Promise<void> {
	const executablePath = requireChromium();
	const shots = play(process.argv.slice(2));
	if (shots.length === 0) return console.log("That scene shows nothing at that size.");
	const browser = await chromium.launch({ executablePath, args: OFFLINE_FLAGS });
	try {
		const page = await browser.newPage();
		for (const { name, svg, notes } of shots) {
			const file = path.join(folder, `${name}.png`);
			await page.setContent(`<body style="margin:0">${svg}`);
			await page.locator("body > svg").screenshot({ path: file });
			console.log(path.relative(root, file));
			if (notes !== "") console.log(notes.replace(/^/gm, "  "));
		}
	} finally {
		await browser.close();
	}
}

void main();
