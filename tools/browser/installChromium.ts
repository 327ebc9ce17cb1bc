// Installs Debian's Chromium when there is none and this user is root. Anyone else is told what to install.
import fs from "node:fs";
import { runOrExit } from "../run";
import { findChromium, requireChromium } from "./findChromium";

const mayInstall = !process.env.CHROMIUM && process.getuid?.() === 0 && fs.existsSync("/usr/bin/apt-get");
if (findChromium() === undefined && mayInstall) {
	const unattended = { DEBIAN_FRONTEND: "noninteractive" };
	runOrExit("apt-get", ["update"]);
	runOrExit("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"], undefined, unattended);
}
console.log(`Chromium is ${requireChromium()}`);
