import assert from "node:assert/strict";
import { after } from "node:test";
import { chromium, type Browser, type Page } from "playwright-core";
import { requireChromium } from "../../tools/browser/findChromium";
import { OFFLINE_FLAGS } from "../../tools/browser/offlineFlags";
import { launchEdit } from "../cli/launchEdit";

export interface OpenEditor {
	page: Page;
	/** The path of the file being edited. */
	file: string;
	/** Ends the page and the command, and removes the file. Rejects if the page had an error. */
	close(): Promise<void>;
}

// Starting a browser takes longer than most tests, so a file's tests share one.
let launched: Promise<Browser> | undefined;
after(async () => (await launched)?.close());

/** Writes `text` to a new folder, runs the built `keywire edit` on it and opens the page. Without text, the file is new. */
export async function openEditor(
	fileName: string,
	text: string | Uint8Array | undefined,
	{ colorScheme = "light" }: { colorScheme?: "light" | "dark" } = {},
): Promise<OpenEditor> {
	const { file, url, stop } = await launchEdit(fileName, text);
	const errors: string[] = [];
	let page: Page | undefined;

	async function close() {
		await page?.context().close();
		stop();
		assert.deepEqual(errors, [], `The page had errors:\n${errors.join("\n")}`);
	}

	try {
		launched ??= chromium.launch({ executablePath: requireChromium(), args: OFFLINE_FLAGS });
		page = await (
			await launched
		).newPage({
			colorScheme,
			viewport: { width: 1440, height: 900 },
			permissions: ["clipboard-read", "clipboard-write"],
		});
		page.setDefaultTimeout(20_000);
		page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
		page.on("console", (message) => {
			// Chromium logs every answer but a success, and a 409 is only a question to the user.
			if (message.type() === "error" && !message.text().includes("status of 409")) errors.push(message.text());
		});
		await page.goto(url.href);
		return { page, file, close };
	} catch (error) {
		await close();
		throw error;
	}
}
