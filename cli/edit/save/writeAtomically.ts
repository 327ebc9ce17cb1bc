import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** The file that a path leads to, even through a link whose target does not exist yet. */
function followLinks(file: string): string {
	// This throws for a circle of links.
	if (fs.statSync(file, { throwIfNoEntry: false })) return fs.realpathSync(file);
	if (!fs.lstatSync(file, { throwIfNoEntry: false })) return file;
	return followLinks(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}

const RENAME_TRIES = 10;
const RENAME_PAUSE_MS = 50;

/** On Windows a virus scanner or an indexer can hold a file for a moment. */
function rename(from: string, to: string, tries = process.platform === "win32" ? RENAME_TRIES : 1): void {
	try {
		fs.renameSync(from, to);
	} catch (error) {
		if (tries === 1 || !["EPERM", "EBUSY", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? ""))
			throw error;
		Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSE_MS);
		rename(from, to, tries - 1);
	}
}

/** Replaces a file's bytes in one step, keeping its mode and any link to it. A failure leaves the folder as it was. */
export function writeAtomically(file: string, bytes: Uint8Array): void {
	const target = followLinks(file);
	const old = fs.statSync(target, { throwIfNoEntry: false });
	// A rename needs only the folder's permission, and would replace a read-only file.
	if (old) fs.accessSync(target, fs.constants.W_OK);

	const temporary = path.join(path.dirname(target), `.keywire-${randomBytes(6).toString("hex")}.tmp`);
	const descriptor = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
	try {
		try {
			fs.writeFileSync(descriptor, bytes);
			if (old && process.getuid?.() === 0) fs.fchownSync(descriptor, old.uid, old.gid);
			if (old) fs.fchmodSync(descriptor, old.mode & 0o7777);
			fs.fsyncSync(descriptor);
		} finally {
			fs.closeSync(descriptor);
		}
		rename(temporary, target);
	} catch (error) {
		fs.rmSync(temporary, { force: true });
		throw error;
	}
}
