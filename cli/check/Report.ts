export interface Finding {
	readonly severity: "error" | "warning" | "note";
	readonly code:
		| "unreadable"
		| "invalid"
		| "duplicate-key"
		| "conflict"
		| "reserved"
		| "shadowed"
		| "missing-device"
		| "incomplete";
	/** As the runtime writes it, such as `contexts.Gameplay.bindings.Jump[1]`. Empty for the whole file. */
	readonly path: string;
	readonly message: string;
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
}

/** What the Luau command `check.config` gives. */
export interface Report {
	readonly kind: "input" | "network";
	readonly findings: Finding[];
	readonly messages: MessageSize[];
}
