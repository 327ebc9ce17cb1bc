import { createCodec } from "@rbxts/keywire";
import { expectType } from "./expectType";

const codec = createCodec({
	name: { type: "string", max: 20 },
	alive: "boolean",
	stops: { type: "array", of: { at: "Vector2", seconds: "f32" } },
});

const packet = codec.serialize({ name: "Ada", alive: true, stops: [{ at: Vector2.zero, seconds: 1 }] });
expectType<buffer>()(packet.buffer);

const result = codec.deserialize(packet.buffer);
if (result.ok) {
	expectType<string>()(result.value.name);
	expectType<boolean>()(result.value.alive);
	expectType<Vector2>()(result.value.stops[0].at);
	expectType<number>()(result.value.stops[0].seconds);
} else {
	expectType<string>()(result.errors[0].message);
}

// @ts-expect-error: alive is missing
codec.serialize({ name: "Ada", stops: [] });
// @ts-expect-error: seconds is a number
codec.serialize({ name: "Ada", alive: true, stops: [{ at: Vector2.zero, seconds: "1" }] });
// @ts-expect-error: there is no such type
createCodec("u9");
