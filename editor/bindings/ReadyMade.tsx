import type { Device, JsonObject } from "../model/config";

type Offer = readonly [title: string, device: Device, types: readonly string[], binding: JsonObject];

// A new action is a button until its first binding says otherwise.
const MOVING = ["button", "axis2d", "axis3d"];

const OFFERS: readonly Offer[] = [
	["WASD", "KBM", MOVING, { up: "W", left: "A", down: "S", right: "D" }],
	["Arrow keys", "KBM", MOVING, { up: "Up", left: "Left", down: "Down", right: "Right" }],
	["Left stick", "Gamepad", MOVING, { key: "Thumbstick1" }],
	["Right stick", "Gamepad", MOVING, { key: "Thumbstick2" }],
	["Ready-made button", "Touch", ["button"], { device: "Touch", showTouchButton: true }],
	["Ready-made stick", "Touch", MOVING, { device: "Touch", showTouchStick: true }],
	["Roblox's jump button", "Touch", ["button"], { key: "TouchJump" }],
	["Roblox's stick", "Touch", MOVING, { key: "TouchThumbstick" }],
];

interface Props {
	readonly device: Device;
	readonly actionType: string;
	readonly onPick: (binding: JsonObject) => void;
}

/** The common bindings that suit an action, each one click. */
export function ReadyMade({ device, actionType, onPick }: Props) {
	const offers = OFFERS.filter(([, own, types]) => own === device && types.includes(actionType));
	if (offers.length === 0) return null;
	return (
		<div class="slots" role="group" aria-label="Add in one click">
			{offers.map(([title, , , binding]) => (
				<button type="button" onClick={() => onPick(binding)}>
					{title}
				</button>
			))}
		</div>
	);
}
