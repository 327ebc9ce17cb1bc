import fs from "node:fs";
import path from "node:path";

const FOLDERS: Record<string, string | undefined> = {
	"linux-x64": "linux",
	"darwin-x64": "darwin",
	"darwin-arm64": "arm64",
	"win32-x64": "win32",
	"win32-arm64": "win32",
};

/**
 * The executable that an npm package holds for this platform. It is called directly, because the packages' own
 * wrappers report exit code 2 as success.
 */
export function packagedBinary(packageName: string, tool: string): string {
	const platform = `${process.platform}-${process.arch}`;
	const folder = FOLDERS[platform];
	if (folder === undefined) {
		throw new Error(
			`${packageName} has no ${tool} for ${platform}. Install it, and set ${tool.toUpperCase()} to its path.`,
		);
	}
	const packageFolder = path.dirname(require.resolve(`${packageName}/package.json`));
	const file = path.join(packageFolder, "bin", folder, process.platform === "win32" ? `${tool}.exe` : tool);
	try {
		fs.accessSync(file, fs.constants.X_OK);
	} catch {
		fs.chmodSync(file, 0o755);
	}
	return file;
}
