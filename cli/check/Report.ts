import type { Need } from "./findMissingCalls";

export const SEVERITIES = ["error", "warning", "note"] as const;

export interface Finding {
	readonly severity: (typeof SEVERITIES)[number];
	readonly code:
		| "unreadable"
		| "invalid"
		| "duplicate-key"
		| "conflict"
		| "reserved"
		| "costly"
		| "rojo"
		| "unused"
		| "shadowed"
		| "missing-device"
		| "incomplete";
	/** As the runtime writes it, such as `contexts.Gameplay.bindings.Jump[1]`. Empty for the whole file. */
	readonly path: string;
	readonly message: string;
	/** The name of its config, in a file that has several. */
	readonly config?: string;
}

/** Bounds in bytes, without the frame's header. `maxBytes` is null when the schema sets none. */
export interface Size {
	readonly minBytes: number;
	readonly maxBytes: number | null;
	/** Whether Instances or unknown values travel beside the bytes. */
	readonly hasBlobs: boolean;
}

export interface MessageSize extends Size {
	readonly name: string;
	readonly from: "client" | "server" | "both";
	readonly unreliable: boolean;
	/** Set for `unreliable = "latest"`. */
	readonly latest?: true;
	readonly reply?: Size;
	/** The name of its config, in a file that has several. */
	readonly config?: string;
}

/** The size of a state's whole value. */
export interface StateSize extends Size {
	readonly name: string;
	readonly perPlayer: boolean;
	/** The name of its config, in a file that has several. */
	readonly config?: string;
}

/** What the Luau command `check.config` gives. */
export interface Report {
	readonly kind: "input" | "network";
	readonly findings: Finding[];
	readonly messages: MessageSize[];
	/** Set where the config has `states`. */
	readonly states?: StateSize[];
	readonly needs?: Need[];
}

/** The reports on a file's configs, as one. */
export interface FileReport extends Omit<Report, "kind" | "needs"> {
	readonly file: string;
	/** "network" if any of its configs is one. An unreadable file has none. */
	readonly kind?: Report["kind"];
	/** Set where it has several. */
	readonly configs?: ReadonlyArray<{ readonly name: string; readonly kind: Report["kind"] }>;
}
