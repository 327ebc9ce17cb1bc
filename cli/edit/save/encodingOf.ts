/** Turns text into a file's bytes. */
export type Encode = (text: string) => Buffer;

const BYTE_ORDER_MARK = "\ufeff";
const UNMARKED: Encode[] = [
	(text) => Buffer.from(text, "utf8"),
	(text) => Buffer.from(text, "utf16le"),
	(text) => Buffer.from(text, "utf16le").swap16(),
];
const ENCODINGS = UNMARKED.flatMap((encode): Encode[] => [encode, (text) => encode(BYTE_ORDER_MARK + text)]);

/** The encoding that turns `text` back into exactly `bytes`. There is none if reading them lost something. */
export function encodingOf(bytes: Buffer, text: string): Encode | undefined {
	return ENCODINGS.find((encode) => encode(text).equals(bytes));
}
