const names = (length: number, prefix: string) => Array.from({ length }, (_, index) => `${prefix}${index}`);

const request = (index: number) => ({
	from: "client",
	data: { id: "u16", at: "Vector3", note: { type: "string", max: 20 + index } },
	reply: "boolean",
});

/** A network that presses on Luau's limits: 500 messages, a struct of 300 fields and a choice of 1,200 values. */
export const LARGE_CONFIG = {
	messages: {
		...Object.fromEntries(names(500, "M").map((name, index) => [name, request(index)])),
		Wide: { from: "server", data: Object.fromEntries(names(300, "f").map((name) => [name, "u8"])) },
		Item: { from: "server", data: { type: "literal", values: names(1200, "item") } },
	},
};
