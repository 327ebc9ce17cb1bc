/** Names with consecutive `Enum.KeyCode` values, from the first one's value. */
type Run = readonly [firstValue: number, names: string];

// Kept as data, so that a config means the same in every engine version, and outside the engine.
const KEYBOARD: ReadonlyArray<Run> = [
	[8, "Backspace Tab"],
	[12, "Clear Return"],
	[19, "Pause"],
	[27, "Escape"],
	[32, "Space"],
	[34, "QuotedDouble Hash Dollar Percent Ampersand Quote LeftParenthesis RightParenthesis Asterisk Plus Comma Minus"],
	[46, "Period Slash Zero One Two Three Four Five Six Seven Eight Nine"],
	[58, "Colon Semicolon LessThan Equals GreaterThan Question At"],
	[91, "LeftBracket BackSlash RightBracket Caret Underscore Backquote"],
	[97, "A B C D E F G H I J K L M N O P Q R S T U V W X Y Z LeftCurly Pipe RightCurly Tilde Delete"],
	[256, "KeypadZero KeypadOne KeypadTwo KeypadThree KeypadFour KeypadFive KeypadSix KeypadSeven KeypadEight"],
	[265, "KeypadNine KeypadPeriod KeypadDivide KeypadMultiply KeypadMinus KeypadPlus KeypadEnter KeypadEquals"],
	[273, "Up Down Right Left Insert Home End PageUp PageDown F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15"],
	[300, "NumLock CapsLock ScrollLock RightShift LeftShift RightControl LeftControl RightAlt LeftAlt"],
	[309, "RightMeta LeftMeta LeftSuper RightSuper Mode Compose Help Print SysReq Break Menu Power Euro Undo"],
];

const PAD: ReadonlyArray<Run> = [
	[1000, "ButtonX ButtonY ButtonA ButtonB ButtonR1 ButtonL1 ButtonR2 ButtonL2 ButtonR3 ButtonL3 ButtonStart"],
	[1011, "ButtonSelect DPadLeft DPadRight DPadUp DPadDown Thumbstick1 Thumbstick2"],
	[1018, "Thumbstick1Up Thumbstick1Down Thumbstick1Left Thumbstick1Right"],
	[1022, "Thumbstick2Up Thumbstick2Down Thumbstick2Left Thumbstick2Right"],
	[1051, "ButtonCenter ButtonBack ButtonUp ButtonDown ButtonLeft ButtonRight"],
];

const POINTER: ReadonlyArray<Run> = [
	[1026, "MouseLeftButton MouseRightButton MouseMiddleButton"],
	[1033, "MousePosition TouchPosition MouseWheel"],
	[1048, "MouseDelta TouchDelta TouchPinch"],
];

/** `Enum.UserInputType` values that no KeyCode has. */
const INPUT_TYPES: ReadonlyArray<Run> = [
	[0, "MouseButton1 MouseButton2 MouseButton3 MouseWheel MouseMovement"],
	[7, "Touch"],
];

const FIRST_WORLD_KEY = 160;
const WORLD_KEYS = 96;

/** The input that each enum value stands for. */
export const nameOfValue = new Map<number, string>();

function expand(runs: ReadonlyArray<Run>): string[] {
	const all = new Array<string>();
	for (const [firstValue, names] of runs) {
		names.split(" ").forEach((name, index) => {
			nameOfValue.set(firstValue + index, name);
			all.push(name);
		});
	}
	return all;
}

const worldKeys = new Array<Run>();
for (const index of $range(0, WORLD_KEYS - 1)) worldKeys.push([FIRST_WORLD_KEY + index, `World${index}`]);

export const keyboardNames = expand([...KEYBOARD, ...worldKeys]);
export const padNames = expand(PAD);
expand(POINTER);
expand(INPUT_TYPES);
