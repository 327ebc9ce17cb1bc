import type { Option, OptionValues } from "../Command";

/** `--config`, for every command that reads one. */
export const CONFIG: Option = { value: "name", help: "Take only this config, where the file holds several" };

export const chosenIn = ({ config }: OptionValues) => (typeof config === "string" ? config : undefined);
