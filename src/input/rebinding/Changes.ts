import { sortedKeys } from "../../common/sortedKeys";
import { DEVICES } from "../config/readDeviceTable";
import type { Spec } from "../config/Spec";
import { findActionIn, findContext } from "../handle/names";
import { indexContext, setSlot } from "../runtime/contexts";
import type { Action, Context, Runtime } from "../runtime/model";
import type { Device } from "../types/events";
import { copyPlain } from "./copyPlain";
import { Defaults, isIdentical, onDevice, savedForm, toSaved } from "./readReplacement";
import { FindDefaults, isUsable, readChange, readSave, Replacement, SAVE_VERSION } from "./readSave";
import type { BindingChange, BindingSave, ImportResult } from "./types";

export function specsOf(context: Context, action: Action): Spec[] {
	return action.slots.get(context)!.map((binding) => binding.spec);
}

/** How one handle's bindings differ from its config. The caller follows each change with `restack`. */
export class Changes {
	/** From a save, or from a context that was unregistered: not in force, and not to be lost. */
	private kept = new Array<BindingChange>();
	/** A save from a later Keywire, which goes back out as it came until the player changes something. */
	private later: BindingSave | undefined;

	public constructor(private readonly runtime: Runtime) {}

	public defaultsOf(context: Context, action: Action): Defaults {
		const { bindings } = context.spec.slots.find((slot) => slot.action === action.name)!;
		return { action, bindings, knownFlags: this.runtime.knownFlags };
	}

	/** The player's own choice, which also replaces whatever was kept for that slot. */
	public choose(context: Context, action: Action, device: Device | undefined, specs: ReadonlyArray<Spec>): void {
		this.forget(context.name, action.name, device);
		this.replace(context, action, device, specs);
	}

	public reset(context?: Context, action?: Action, device?: Device): void {
		this.forget(context?.name, action?.name, device);
		this.eachSlot((each, its) => {
			if ((context ?? each) !== each || (action ?? its) !== its) return;
			this.replace(each, its, device, onDevice(this.defaultsOf(each, its).bindings, device));
		});
	}

	public export(): BindingSave {
		const save = this.later ?? { version: SAVE_VERSION, changes: [...this.inForce(), ...this.kept] };
		return copyPlain(save, "exportBindings", { left: math.huge }, -2) as BindingSave;
	}

	public import(save: unknown): ImportResult {
		const contents = readSave(save, this.finder());
		const { replacements, unknown, later, skipped } = contents;
		if (!isUsable(contents)) return { applied: 0, skipped };
		this.eachSlot((context, action) => {
			let specs = this.defaultsOf(context, action).bindings;
			for (const change of replacements) {
				if (change.context === context.name && change.action === action.name)
					specs = merge(specs, change.device, change.specs);
			}
			this.replace(context, action, undefined, specs);
		});
		this.kept = unknown;
		this.later = later;
		return { applied: replacements.size(), skipped };
	}

	/** Applies what was kept for a context that has just been registered. */
	public adopt(context: Context): void {
		const find = this.finder();
		this.kept = this.kept.filter((change) => {
			if (change.context !== context.name) return true;
			const [ok, result] = pcall(readChange, find, change, "save") as LuaTuple<[boolean, Replacement]>;
			if (ok) this.replace(context, this.runtime.actions.get(result.action)!, result.device, result.specs);
			return !ok;
		});
	}

	/** Keeps the changes of a context that is about to be unregistered. */
	public shelve(context: Context): void {
		for (const change of this.inForce()) {
			if (change.context === context.name) this.kept.push(change);
		}
	}

	private finder(): FindDefaults {
		return (contextName, actionName, path) => {
			const context = findContext(this.runtime, contextName, path);
			return this.defaultsOf(context, findActionIn(this.runtime, context, actionName, path));
		};
	}

	private eachSlot(visit: (context: Context, action: Action) => void): void {
		const { contexts } = this.runtime;
		for (const name of sortedKeys(contexts)) {
			for (const action of contexts.get(name)!.actions) visit(contexts.get(name)!, action);
		}
	}

	private inForce(): BindingChange[] {
		const changes = new Array<BindingChange>();
		this.eachSlot((context, action) => {
			for (const device of DEVICES) {
				const specs = onDevice(specsOf(context, action), device);
				if (savedForm(specs) === savedForm(onDevice(this.defaultsOf(context, action).bindings, device)))
					continue;
				changes.push({ context: context.name, action: action.name, device, bindings: specs.map(toSaved) });
			}
		});
		return changes;
	}

	private forget(context: string | undefined, action: string | undefined, device: Device | undefined): void {
		this.later = undefined;
		this.kept = this.kept.filter(
			(change) =>
				(context ?? change.context) !== change.context ||
				(action ?? change.action) !== change.action ||
				(device ?? change.device) !== change.device,
		);
	}

	private replace(context: Context, action: Action, device: Device | undefined, specs: ReadonlyArray<Spec>): void {
		const current = specsOf(context, action);
		// A binding that is there already stays as it is, so what it holds is not interrupted.
		const same = specs.map((spec) =>
			current.includes(spec) ? spec : (current.find((old) => isIdentical(old, spec)) ?? spec),
		);
		const merged = merge(current, device, same);
		const isUnchanged = DEVICES.every((each) => {
			const [before, after] = [onDevice(current, each), onDevice(merged, each)];
			return before.size() === after.size() && before.every((spec, index) => spec === after[index]);
		});
		if (isUnchanged) return;
		setSlot(this.runtime, context, action, merged);
		indexContext(context);
	}
}

/** `specs` with those of one device, or of all, replaced where they stood. */
function merge(specs: ReadonlyArray<Spec>, device: Device | undefined, replacements: ReadonlyArray<Spec>): Spec[] {
	const old = onDevice(specs, device);
	const merged = specs.filter((spec) => !old.includes(spec));
	const at = old.isEmpty() ? merged.size() : specs.indexOf(old[0]);
	replacements.forEach((spec, index) => merged.insert(at + index, spec));
	return merged;
}
