export interface Option {
	/** What `--help` says of it. */
	readonly help: string;
	/** The name of its value, such as `file`. Without one it is a switch. */
	readonly value?: string;
	readonly short?: string;
}

/** The options that were given: text for one that takes a value, true for a switch. */
export type OptionValues = Readonly<Record<string, string | boolean | undefined>>;

/** One of the words after `keywire`. Each takes one file. */
export interface Command {
	/** Its line in `--help`. */
	readonly summary: string;
	readonly options: Readonly<Record<string, Option>>;
	/** Gives the exit code. An error that it throws is printed as its message, and gives 1. */
	run(file: string, options: OptionValues): Promise<number>;
}
