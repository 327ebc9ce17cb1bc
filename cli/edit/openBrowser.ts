import { spawn } from "node:child_process";

/** The program that opens an address, and its first arguments. None of them is a shell. */
const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
	darwin: ["open"],
	win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Shows an address in the default browser, or says that the user will have to. */
export function openBrowser(url: string): void {
	const [program, ...args] = OPENERS[process.platform] ?? ["xdg-open"];
	const failed = () => console.error("Could not open a browser. Open the address above yourself.");
	spawn(program, [...args, url], { stdio: "ignore", detached: true })
		.on("error", failed)
		.on("exit", (code) => code && failed())
		.unref();
}
