import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Runtime } from "../../cli/runtime/createRuntime";
import type { Device } from "./config";

export interface InputInfo {
	readonly name: string;
	/** What a player calls it. */
	readonly text: string;
	readonly device: Device;
	readonly width: string;
	readonly reserved?: boolean;
}

/** The built Luau, which decides every rule, and the inputs that it knows. */
export const Library = createContext<{ runtime: Runtime; inputs: ReadonlyMap<string, InputInfo> } | undefined>(
	undefined,
);

export const useLibrary = () => useContext(Library)!;
