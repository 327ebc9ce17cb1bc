import type { Options } from "../../common/readConfig";
import type { Control } from "../controls/Control";
import type { Prompt } from "../types/prompts";

/** What the engine calls a key or pad input, and its glyph. Either may be empty. */
export type DescribeKey = (control: Control) => { readonly text: string; readonly image: string } | undefined;

/** The Instances of one hint. */
export interface Badge {
	readonly frame: Frame;
	readonly show: (prompt: Prompt | undefined) => void;
	readonly destroy: () => void;
}

/** All that prompts need from the engine. The manual source uses `createBadge` alone. */
export interface PromptPlatform {
	readonly describeKey: DescribeKey;
	/** Calls `changed` when `describeKey` may have new answers. */
	readonly watchKeys: (changed: () => void) => ReadonlyArray<RBXScriptConnection>;
	/** Checks `parent` and the options of appearance. Calls `gone` if something else destroys the badge. */
	readonly createBadge: (parent: unknown, options: Options, gone: () => void) => Badge;
}
