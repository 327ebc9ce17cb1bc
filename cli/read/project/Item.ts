import fs from "node:fs";
import path from "node:path";
import { isRecord } from "../../isRecord";
import { parseJson } from "../parseJson";

/** What the tree needs of the disk. */
export interface Disk {
	read(file: string): string;
	/** A file that counts as being there. */
	readonly generated: string | undefined;
}

const PROJECT = /\.project\.jsonc?$/;
const SUFFIX = /(\.(server|client|plugin))?\.luau?$|(\.model|\.project)?\.jsonc?$|\.(toml|ya?ml|rbxmx?)$/;
const IGNORED = /^init(\.\w+)?\.luau?$|\.meta\.jsonc?$/;
const INITS = ["", ".server", ".client"].flatMap((side) => [`init${side}.luau`, `init${side}.lua`]);

const isFolder = (place: string) => fs.existsSync(place) && fs.statSync(place).isDirectory();

export const isProjectFile = (file: string) => PROJECT.test(file);
export const isInside = (folder: string, file: string) => path.join(file, "/").startsWith(path.join(folder, "/"));

/** An Instance as Rojo would make it. A folder is listed when its children are first asked for. */
export class Item {
	className = "Folder";
	/** The file that it is made from. */
	file?: string;
	private folder?: string;
	private readonly declared: Item[] = [];
	private listed?: Item[];
	private unopened?: string;

	constructor(
		private readonly disk: Disk,
		readonly name: string,
		readonly parent?: Item,
	) {}

	/** Fills it from a file, a folder or a project file. `open` are the projects that led here. */
	mount(place: string, open: readonly string[] = []): this {
		if (isProjectFile(place)) {
			if (open.includes(place)) throw new Error(`${place} includes itself.`);
			if (!fs.existsSync(place)) return this;
			const project = parseJson(this.disk.read(place), place).value;
			return this.declare(isRecord(project) && project.tree, [...open, place]);
		}
		if (!isFolder(place)) return this.fillFrom(place);
		const nested = path.join(place, "default.project.json");
		return fs.existsSync(nested) && !open.includes(nested) ? this.mount(nested, open) : this.mountFolder(place);
	}

	mountFolder(folder: string): this {
		this.folder = folder;
		const init = INITS.map((name) => path.join(folder, name)).find(
			(file) => file === this.disk.generated || fs.existsSync(file),
		);
		return init === undefined ? this : this.fillFrom(init);
	}

	fillFrom(file: string): this {
		this.file = file;
		if (/\.client\.luau?$/.test(file)) this.className = "LocalScript";
		else if (/\.(server|plugin)\.luau?$/.test(file)) this.className = "Script";
		else if (/\.(luau?|toml|ya?ml)$|(?<!\.model)\.jsonc?$/i.test(file)) this.className = "ModuleScript";
		return this;
	}

	private declare(node: unknown, open: readonly string[]): this {
		if (!isRecord(node)) return this;
		const place = isRecord(node.$path) ? node.$path.optional : node.$path;
		if (typeof place === "string") this.mount(path.resolve(open[open.length - 1], "..", place), open);
		if (typeof node.$className === "string") this.className = node.$className;
		for (const [name, child] of Object.entries(node)) {
			if (!name.startsWith("$")) this.declared.push(new Item(this.disk, name, this).declare(child, open));
		}
		return this;
	}

	private entries(): Array<{ name: string; place: string }> {
		const { folder, disk } = this;
		if (folder === undefined) return [];
		const names = new Set(fs.readdirSync(folder).sort());
		if (disk.generated && path.dirname(disk.generated) === folder) names.add(path.basename(disk.generated));
		return [...names].flatMap((name) => {
			const place = path.join(folder, name);
			if (isFolder(place)) return [{ name, place }];
			return SUFFIX.test(name) && !IGNORED.test(name) ? [{ name: name.replace(SUFFIX, ""), place }] : [];
		});
	}

	/** All of them, or those of one name, modules first. Only these are opened, so a broken neighbour does no harm. */
	children(name?: string): Item[] {
		const fits = (child: { name: string }) => name === undefined || child.name === name;
		this.listed ??= this.entries().map((entry) => {
			const item = new Item(this.disk, entry.name, this);
			item.unopened = entry.place;
			return item;
		});
		const found = [...this.declared, ...this.listed].filter(fits).map((child) => child.open());
		const rank = ({ file = "" }: Item) => (/\.luau?$/.test(file) ? 0 : 1);
		return name === undefined ? found : found.sort((a, b) => rank(a) - rank(b));
	}

	private open(): this {
		const place = this.unopened;
		this.unopened = undefined;
		return place === undefined ? this : this.mount(place);
	}

	/** The Instance at or under this one that a file or folder becomes. */
	find(place: string): Item | undefined {
		if (this.file === place || this.folder === place) return this;
		const candidates = [...this.declared];
		if (this.folder !== undefined && isInside(this.folder, place)) {
			const [step] = path.relative(this.folder, place).split(path.sep);
			for (const name of new Set([step, step.replace(SUFFIX, "")])) candidates.push(...this.children(name));
		}
		for (const child of new Set(candidates)) {
			const found = child.find(place);
			if (found) return found;
		}
		return undefined;
	}
}
