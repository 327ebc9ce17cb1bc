import { Binding, createCodec, createInput, createLoopback, Input, InputConfig, Schema } from "@rbxts/keywire";

// @ts-expect-error: a misspelt option of a binding
createInput({ contexts: [{ name: "A", bindings: { Use: [{ key: "E", hodl: 1 }] } }] });
// @ts-expect-error: the same in a member
createInput({ contexts: [{ name: "A", bindings: { Use: [{ chord: ["Q", { key: "E", hodl: 1 }] }] } }] });
// @ts-expect-error: a string has `max`
createCodec({ type: "string", maxLength: 3 });
// @ts-expect-error: the same deep in a message
createLoopback({ messages: { A: { from: "client", data: { a: { type: "array", of: { type: "u8", mx: 3 } } } } } });
// @ts-expect-error: an undeclared flag
createInput({ flags: { car: false }, contexts: [{ name: "A", bindings: { Use: [{ key: "E", when: "!cra" }] } }] });

declare const name: string;
const input = createInput({
	flags: { car: false },
	contexts: [{ name: "A", when: name, bindings: { Use: [{ key: "E", when: ["!car", () => true] }] } }],
});
input.setFlag("car", input.getFlag(name));
// @ts-expect-error: an undeclared flag
input.setFlag("cra", true);
export const flagless: Input<{ readonly Use: "button" }, "A"> = input;

export function generic<S extends Schema, B extends Binding>(data: S, binding: B, config: InputConfig): void {
	createLoopback({ messages: { A: { from: "client", data } } });
	createCodec({ type: "array", of: data });
	createInput({ contexts: [{ name: "A", bindings: { Use: [binding] } }] });
	createInput(config);
}
