import { createInput } from "@rbxts/keywire";
import { expectType } from "./expectType";

const input = createInput({
	actions: { Move: { type: "axis2d" } },
	contexts: [
		{
			name: "Gameplay",
			enabledByDefault: true,
			bindings: { Jump: ["Space", "ButtonA"], Move: [{ up: "W", down: "S", left: "A", right: "D" }] },
		},
		{ name: "Menu", priority: 100, bindings: { Submit: [Enum.KeyCode.Return] } },
	],
});

// Action names come from the bindings of every context.
input.on("Jump", (event) => expectType<"Started" | "Changed" | "Ended">()(event.phase));
input.onStarted("Submit", (event) => expectType<boolean>()(event.cancelled));
input.onAction((event) => expectType<"Jump" | "Move" | "Submit">()(event.action));
// @ts-expect-error: no context binds this action
input.on("Jmup", () => {});
// @ts-expect-error: polling checks the name too
input.isPressed("Crouch");

// A value has its action's type.
expectType<Vector2>()(input.getValue("Move"));
expectType<boolean>()(input.getValue("Jump"));
input.on("Move", (event) => expectType<Vector2>()(event.value));
