const LONGEST_QUOTE = 60;

/** A value as an error shows it: short, on one line, and without running any of the value's own code. */
export function describe(value: unknown): string {
	if (typeIs(value, "string")) return quote(value);
	if (value === undefined || typeIs(value, "number") || typeIs(value, "boolean") || typeIs(value, "EnumItem")) {
		return tostring(value);
	}
	const kind = typeOf(value);
	return `${kind.match("^[AEIOaeio]")[0] === undefined ? "a" : "an"} ${kind}`;
}

function quote(text: string): string {
	let length = math.min(text.size(), LONGEST_QUOTE);
	// Never cut before a UTF-8 continuation byte.
	while (length > LONGEST_QUOTE - 3 && length < text.size() && text.byte(length + 1)[0] >>> 6 === 2) length -= 1;
	const shown = text.sub(1, length);
	const unsafe = utf8.len(shown)[0] === undefined ? "[^ !#-[%]-~]" : '[%c"\\]';
	const [escaped] = shown.gsub(unsafe, (char) =>
		char === '"' || char === "\\" ? `\\${char}` : "\\x%02X".format(char.byte()[0]),
	);
	return shown === text ? `"${escaped}"` : `"${escaped}..."`;
}
