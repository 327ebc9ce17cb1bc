import type { ControlsMenuOptions, MenuTheme } from "./types";

export const THEME: Required<MenuTheme> = {
	panel: Color3.fromRGB(24, 26, 32),
	row: Color3.fromRGB(36, 39, 48),
	button: Color3.fromRGB(60, 65, 79),
	accent: Color3.fromRGB(51, 95, 255),
	text: Color3.fromRGB(245, 246, 250),
	mutedText: Color3.fromRGB(165, 171, 186),
	warning: Color3.fromRGB(255, 184, 92),
	font: Enum.Font.BuilderSansMedium,
	textSize: 16,
	cornerRadius: 8,
};

export const WORDS = {
	title: "Controls",
	close: "Close",
	KBM: "Keyboard",
	Gamepad: "Gamepad",
	Touch: "Touch",
	up: "{name} up",
	down: "{name} down",
	left: "{name} left",
	right: "{name} right",
	forward: "{name} forward",
	backward: "{name} backward",
	positive: "{name} +",
	negative: "{name} -",
	unbound: "None",
	empty: "There is nothing to change here.",
	clear: "Clear",
	reset: "Reset",
	resetAll: "Reset all",
	confirmReset: "Reset all {device} controls?",
	options: "Options",
	press: "Press an input for {name}",
	countdown: "{cancel} cancels ({seconds})",
	choose: "Choose an input for {name}",
	cancel: "Cancel",
	conflict: "{input} is already used for {others}.",
	swap: "Swap",
	replace: "Replace",
	keepBoth: "Keep both",
	alsoUsed: "Also {others}",
	refused: "{name} cannot use {input}.",
	ok: "OK",
	sensitivity: "Sensitivity",
	deadzone: "Dead zone",
	invertX: "Invert X",
	invertY: "Invert Y",
	toggle: "Hold or toggle",
	on: "On",
	off: "Off",
	holds: "Hold",
	toggles: "Toggle",
};

export type Word = keyof typeof WORDS;

/** The options, with every default filled in. */
export interface Settings extends Required<ControlsMenuOptions> {
	readonly theme: Required<MenuTheme>;
	readonly words: typeof WORDS;
}

/** Fills in a word's `{blanks}` in one pass, so that a value is never read as a pattern or as another blank. */
export function say({ words }: Settings, word: Word, values: Record<string, string> = {}): string {
	return words[word].gsub("{(%a+)}", values)[0];
}

/** The game's translation of an action's, a context's or an input's name. */
export function translate({ names }: Settings, shown: string): string {
	return names[shown] ?? shown;
}
