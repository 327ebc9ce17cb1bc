import fs from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";

export const CONTROLS = fs.readFileSync(path.join(__dirname, "controls.jsonc"), "utf8");

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const row = (page: Page, action: string) => page.getByRole("row", { name: action, exact: true });

/** Opens the dialog for a new binding, and waits until it is listening. */
export async function listenFor(page: Page, action: string, device = "Keyboard and mouse"): Promise<void> {
	await button(page, `Add to ${action}: ${device}`).click();
	await page.getByText(/^Press a /).waitFor();
}

export async function type(page: Page, label: string, text: string): Promise<void> {
	await page.getByLabel(label, { exact: true }).fill(text);
	await page.keyboard.press("Enter");
}

export async function save(page: Page): Promise<void> {
	await button(page, "Save").click();
	await page.getByText("Saved", { exact: true }).waitFor();
}

/** Waits until the live panel's newest event reads like `text`. */
export async function hear(page: Page, text: string): Promise<void> {
	await page.getByLabel("Events").locator("li:first-child", { hasText: text }).waitFor();
}
