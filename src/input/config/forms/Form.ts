import type { Options } from "../../../common/readConfig";
import type { Spec } from "../Spec";

export type ReadMember = (value: unknown, path: string) => Spec;

/** One way to write a binding as a table. */
export interface Form {
	/** A table that has any of these keys is of this form. */
	readonly marks: ReadonlyArray<string>;
	/** Its other keys, apart from the options that every binding has. */
	readonly extras: ReadonlyArray<string>;
	readonly read: (source: Options, path: string, readMember: ReadMember) => Spec;
}
