import { childPath } from "../../common/path";
import { Options, readList, readNamed, readOptional, readOptions, readString } from "../../common/readConfig";

/** A node of a tree, with every field present. Its children are still unchecked. */
export interface CheckedNode {
	readonly className: string;
	readonly name: string;
	/** Its own name after those of its ancestors. */
	readonly path: string;
	readonly properties: Options;
	readonly attributes: Options;
	readonly children: ReadonlyArray<defined>;
}

export function readNode(value: unknown, parentPath: string): CheckedNode {
	const at = parentPath === "" ? "tree" : childPath(parentPath, "children");
	const source = readOptions(value, at, ["className", "name", "properties", "attributes", "children"]);
	const name = source.name === "" ? "" : readString(source.name, childPath(at, "name"));
	const path = childPath(parentPath, name);
	return {
		className: readString(source.className, childPath(path, "className")),
		name,
		path,
		properties: readOptional(source, path, "properties", readNamed) ?? {},
		attributes: readOptional(source, path, "attributes", readNamed) ?? {},
		children: readOptional(source, path, "children", readList) ?? [],
	};
}
