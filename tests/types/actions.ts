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

// On-screen sticks and drag areas have two axes.
const phone = createInput({
	contexts: [
		{
			name: "Game",
			bindings: {
				Move: [{ stick: "Hud.Move" }],
				Look: [{ drag: "Hud.Look", scale: 2 }],
				Aim: [{ device: "Touch", showTouchStick: true }],
			},
		},
	],
});
expectType<Vector2>()(phone.getValue("Move"));
expectType<Vector2>()(phone.getValue("Look"));
expectType<Vector2>()(phone.getValue("Aim"));
phone.feed({ kind: "move", stick: "Hud.Move", x: 1 });
// @ts-expect-error: a stick does not go down
phone.feed({ kind: "down", stick: "Hud.Move" });
