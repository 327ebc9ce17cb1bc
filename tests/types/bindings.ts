import { ActionPhase, Actions, ContextConfig, createInput, presets } from "@rbxts/keywire";
import { expectType } from "./expectType";

const input = createInput({
	actions: { Throttle: { type: "axis1d" }, Greet: {} },
	contexts: [
		presets.Gameplay,
		{
			name: "Vehicle",
			bindings: {
				Throttle: ["ButtonR2"],
				Fly: [{ forward: "W", up: Enum.KeyCode.Space }],
				Zoom: [{ chord: ["Ctrl", "MouseWheel"] }, { gesture: "Pinch", delta: true }],
				Aim: ["MousePosition"],
				Walk: ["TouchThumbstick"],
				Leap: ["TouchJump", "TouchThumbstickUp"],
				Look: [{ device: "Gamepad", axis2D: "Thumbstick2" }],
				Boost: [{ combo: ["up", { key: "1", taps: 2 }, ["Q", "E"]], gap: 1, when: () => true }],
			},
		},
	],
});

expectType<Vector2>()(input.getValue(Actions.Move));
expectType<boolean>()(input.getValue("Attack"));
expectType<boolean>()(input.getValue("Greet"));
expectType<number>()(input.getValue("Throttle"));
expectType<Vector3>()(input.getValue("Fly"));
expectType<number>()(input.getValue("Vehicle/Zoom"));
expectType<Vector2>()(input.getValue("Aim"));
expectType<Vector2>()(input.getValue("Look"));
expectType<boolean>()(input.getValue("Boost"));
expectType<Vector2>()(input.getValue("Walk"));
expectType<boolean>()(input.getValue("Leap"));

input.onAction((event) => {
	if (event.action === "Fly" && event.phase === ActionPhase.Changed) expectType<Vector3>()(event.value);
});
input.bindEvent("Vehicle", game.GetService("RunService").Heartbeat, (dt) => expectType<number>()(dt));

const wider = input.registerContext({ name: "Boat", bindings: { Row: [{ positive: "R" }] } });
wider.enableContext("Boat");
expectType<number>()(wider.getValue("Row"));
// @ts-expect-error: only the returned handle knows the new context
input.enableContext("Boat");

// @ts-expect-error: a misspelt key
createInput({ contexts: [{ name: "A", bindings: { Jump: ["Spcae"] } }] });
// @ts-expect-error: a misspelt key in a chord
createInput({ contexts: [{ name: "A", bindings: { Jump: [{ chord: ["Ctrl", "Spcae"] }] } }] });

// A context that is not a literal gives up the names, and still works.
declare const loaded: ContextConfig;
createInput({ contexts: [loaded] }).on("Anything", (event) => print(event.value));
