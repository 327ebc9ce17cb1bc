import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Runtime } from "../../cli/runtime/createRuntime";
import type { Device, JsonObject } from "./config";

export interface InputInfo {
	readonly name: string;
	/** What a player calls it. */
	readonly text: string;
	readonly device: Device;
	readonly width: string;
	readonly reserved?: boolean;
}

interface Loaded {
	/** The built Luau, which decides every rule. */
	readonly runtime: Runtime;
	readonly inputs: ReadonlyMap<string, InputInfo>;
	/** The contexts of `Keywire.presets`. */
	readonly presets: readonly JsonObject[];
}

export const Library = createContext<Loaded | undefined>(undefined);

export const useLibrary = () => useContext(Library)!;
