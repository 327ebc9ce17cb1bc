import os from "node:os";
import path from "node:path";
import { runOrExit } from "../run";

const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), ".cache"), "keywire");

/** A program that is on crates.io and not on npm, so that a machine may lack it. */
export class CargoTool {
	/** What to tell someone who lacks it. */
	readonly advice: string;
	private readonly variable: string;
	private readonly folder: string;
	private readonly cargoArgs: string[];

	/** @param works Whether a program, which may not exist, is fit for use. */
	constructor(
		private readonly name: string,
		version: string,
		private readonly works: (program: string) => boolean,
	) {
		this.variable = name.toUpperCase();
		this.folder = path.join(CACHE, `${name}-${version}`);
		this.cargoArgs = ["install", name, "--version", version, "--locked"];
		this.advice = `Install it with "rokit install" or "cargo ${this.cargoArgs.join(" ")}", or set ${this.variable} to its path.`;
	}

	/** The program that its variable names, or else the one on the PATH or in the cache. */
	find(): string | undefined {
		const chosen = process.env[this.variable];
		return (chosen ? [chosen] : [this.name, path.join(this.folder, "bin", this.name)]).find(this.works);
	}

	/** Builds it into the cache, unless `find` has one. */
	installIfMissing(): void {
		if (this.find() !== undefined) return;
		console.log(`${this.name} is missing. Building it with Cargo, which takes a few minutes.`);
		runOrExit("cargo", [...this.cargoArgs, "--force", "--root", this.folder]);
	}
}
