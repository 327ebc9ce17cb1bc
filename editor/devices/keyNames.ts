// A browser's `code` and Roblox's KeyCode both name a key by its place on a QWERTY keyboard.
const RENAMED: Record<string, string> = {
	Enter: "Return",
	BracketLeft: "LeftBracket",
	BracketRight: "RightBracket",
	Backslash: "BackSlash",
	Equal: "Equals",
	ContextMenu: "Menu",
	PrintScreen: "Print",
	NumpadAdd: "KeypadPlus",
	NumpadSubtract: "KeypadMinus",
	NumpadDecimal: "KeypadPeriod",
	NumpadEqual: "KeypadEquals",
};
const DIGITS = ["Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine"];

/** Roblox's name for a key, if it has the key at all. */
export function keyName(code: string): string {
	if (Object.hasOwn(RENAMED, code)) return RENAMED[code];
	return code
		.replace(/^(Digit|Numpad)(\d)$/, (_, start: string, digit: string) => start + DIGITS[Number(digit)])
		.replace(/^(Key|Digit|Arrow)/, "")
		.replace(/^Numpad/, "Keypad")
		.replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, "$2$1");
}
