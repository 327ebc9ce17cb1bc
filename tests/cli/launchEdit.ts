import { spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { text as readText } from "node:stream/consumers";
import { root } from "../../tools/root";

/** Writes a file to a new folder and runs the built `keywire edit` on it. Rejects with what a failed command printed. */
export async function launchEdit(fileName: string, content: string | Uint8Array | undefined, ...options: string[]) {
	const folder = fs.mkdtempSync(path.join(os.tmpdir(), "keywire-editor-"));
	const file = path.join(folder, fileName);
	if (content !== undefined) fs.writeFileSync(file, content);

	const command = spawn(process.execPath, [
		path.join(root, "dist/keywire.mjs"),
		"edit",
		file,
		"--no-open",
		...options,
	]);
	const complaint = readText(command.stderr);
	const stop = () => {
		command.kill();
		fs.rmSync(folder, { recursive: true, force: true });
	};

	for await (const line of createInterface(command.stdout)) {
		const address = /http:\/\/127\.0\.0\.1:\S+/.exec(line);
		if (address) return { file, url: new URL(address[0]), stop };
	}
	const message = await complaint;
	stop();
	throw new Error(message);
}
