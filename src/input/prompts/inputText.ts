const TEXTS: Record<string, string | undefined> = {
	Touchpad: "Touchpad",
	Zero: "0",
	One: "1",
	Two: "2",
	Three: "3",
	Four: "4",
	Five: "5",
	Six: "6",
	Seven: "7",
	Eight: "8",
	Nine: "9",
	QuotedDouble: '"',
	Hash: "#",
	Dollar: "$",
	Percent: "%",
	Ampersand: "&",
	Quote: "'",
	LeftParenthesis: "(",
	RightParenthesis: ")",
	Asterisk: "*",
	Plus: "+",
	Comma: ",",
	Minus: "-",
	Period: ".",
	Slash: "/",
	Colon: ":",
	Semicolon: ";",
	LessThan: "<",
	Equals: "=",
	GreaterThan: ">",
	Question: "?",
	At: "@",
	LeftBracket: "[",
	BackSlash: "\\",
	RightBracket: "]",
	Caret: "^",
	Underscore: "_",
	Backquote: "`",
	LeftCurly: "{",
	Pipe: "|",
	RightCurly: "}",
	Tilde: "~",
	Divide: "/",
	Multiply: "*",

	Return: "Enter",
	Escape: "Esc",
	Print: "Print Screen",
	Meta: "Cmd",
	Super: "Win",
	LeftControl: "Left Ctrl",
	RightControl: "Right Ctrl",
	LeftMeta: "Left Cmd",
	RightMeta: "Right Cmd",
	LeftSuper: "Left Win",
	RightSuper: "Right Win",
	Keyboard: "Any Key",

	MouseButton1: "Left Click",
	MouseButton2: "Right Click",
	MouseButton3: "Middle Click",
	MouseWheel: "Scroll",
	MouseWheelUp: "Scroll Up",
	MouseWheelDown: "Scroll Down",
	MousePosition: "Mouse",
	MouseDelta: "Mouse",
	MouseMovement: "Mouse",

	Touch: "Touch",
	TouchPosition: "Touch",
	TouchJump: "Jump Button",
	TouchDelta: "Drag",
	TouchPan: "Drag",
	TouchPanDelta: "Drag",
	TouchPinchDelta: "Pinch",
	TouchRotateDelta: "Rotate",
};

/** How the start of a name reads. The rest is looked up in turn. */
const STARTS: ReadonlyArray<readonly [pattern: string, text: string]> = [
	["^Keypad", "Num "],
	["^DPad", "D-Pad "],
	["^Thumbstick1", "Left Stick "],
	["^Thumbstick2", "Right Stick "],
	["^Gamepad%d?", "Any Button"],
	["^Button", ""],
	["^Touch", ""],
];

/** What a player calls an input on a QWERTY keyboard or a pad of no known brand. */
export function inputText(name: string): string {
	const known = TEXTS[name];
	if (known !== undefined) return known;
	for (const [pattern, text] of STARTS) {
		const [rest, found] = name.gsub(pattern, "");
		if (found > 0) return (text + inputText(rest)).gsub(" $", "")[0];
	}
	return name.gsub("(%l)(%u)", "%1 %2")[0];
}
