import { readOptional, readString } from "../../common/readConfig";
import { spend } from "../meter";
import type { Kind, Node } from "../Node";

export interface InstanceOptions {
	/** The class that it must be, or inherit from. Default: any. */
	readonly class?: keyof Instances;
}

export interface InstanceNode extends Node {
	readonly className: string | undefined;
	readonly fits: (value: unknown) => boolean;
}

export const instanceKind: Kind = {
	keys: ["class"],
	read: (options, path): InstanceNode => {
		const className = readOptional(options, path, "class", readString) as keyof Instances | undefined;
		const wanted = className === undefined ? "an Instance" : `an Instance of class ${className}`;
		const fits = (value: unknown) => typeIs(value, "Instance") && (className === undefined || value.IsA(className));
		return {
			kind: "Instance",
			className,
			fits,
			visit: (value, walk) => {
				spend(50);
				if (fits(value)) return value;
				if (typeIs(value, "Instance") && !walk.inTrial)
					walk.report(`expected ${wanted}, got one of class ${value.ClassName}.`, value);
				else walk.expected(wanted, value);
				return value;
			},
		};
	},
};
