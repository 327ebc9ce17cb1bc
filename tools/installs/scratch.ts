import fs from "node:fs";
import os from "node:os";
import path from "node:path";

/** Makes a folder outside the checkout. It is removed when this process succeeds, and kept for a look when it fails. */
export function scratchFolder(purpose: string): string {
	const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), `keywire-${purpose}-`)));
	process.on("exit", (code) => {
		if (code === 0) fs.rmSync(folder, { recursive: true, force: true });
		else console.error(`The files of this run are kept in ${folder}`);
	});
	return folder;
}
