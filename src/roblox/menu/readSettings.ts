import { Players } from "@rbxts/services";
import { fail } from "../../common/fail";
import { childPath } from "../../common/path";
import {
	failExpected,
	readBoolean,
	readNamed,
	readNumber,
	readOptional,
	readOptions,
	readPositive,
	readString,
} from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import { readBindingList } from "../../input/config/readContext";
import type { Binding } from "../../input/types/config";
import { Settings, THEME, WORDS } from "./Settings";

const PATH = "createControlsMenu";
const KEYS = ["openWith", "showButton", "captureSeconds", "theme", "words", "names"];

function readTheme(value: unknown, path: string): Settings["theme"] {
	const given = readOptions(value, path, sortedKeys(THEME));
	for (const key of sortedKeys(given)) {
		const [item, at] = [given[key], childPath(path, key)];
		if (key === "textSize") readNumber(item, at, 8, 24);
		else if (key === "cornerRadius") readNumber(item, at, 0);
		else if (key !== "font" && !typeIs(item, "Color3")) failExpected(at, "a Color3", item);
		else if (key === "font" && !(typeIs(item, "EnumItem") && item.EnumType === Enum.Font))
			failExpected(at, "an Enum.Font", item);
	}
	return { ...THEME, ...given };
}

function readTexts(value: unknown, path: string, allowed?: string[]): Record<string, string> {
	const given = allowed ? readOptions(value, path, allowed) : readNamed(value, path);
	const texts: Record<string, string> = {};
	for (const key of sortedKeys(given)) texts[key] = readString(given[key], childPath(path, key));
	return texts;
}

export function readSettings(value: unknown): Settings {
	const options = readOptions(value ?? {}, PATH, KEYS);
	if ((Players.LocalPlayer as Player | undefined) === undefined)
		fail(PATH, "there is no local player to show a menu to. Call it on the client.");
	readOptional(options, PATH, "openWith", readBindingList, "KeywireMenu");
	return {
		openWith: [...((options.openWith as Binding[] | undefined) ?? ["M", "DPadUp"])],
		showButton: readOptional(options, PATH, "showButton", readBoolean) ?? true,
		captureSeconds: readOptional(options, PATH, "captureSeconds", readPositive) ?? 5,
		theme: readOptional(options, PATH, "theme", readTheme) ?? THEME,
		words: { ...WORDS, ...readOptional(options, PATH, "words", readTexts, sortedKeys(WORDS)) },
		names: readOptional(options, PATH, "names", readTexts) ?? {},
	};
}
