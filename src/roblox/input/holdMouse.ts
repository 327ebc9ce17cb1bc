import * as services from "@rbxts/services";
import type { MouseMode } from "../../input/types/config";
import { uniqueName } from "./bindToFrames";

interface Request {
	readonly owner: object;
	readonly mode: MouseMode;
	readonly priority: number;
}

// There is one mouse, so every handle shares these. The oldest request is first.
let requests = new Array<Request>();
let hold: { readonly name: string; readonly before: Enum.MouseBehavior; behavior: Enum.MouseBehavior } | undefined;

/**
 * The mouse's state, less a lock that looks like the camera's: a drag, first person or Shift Lock. The camera renews its
 * own in each frame, but would take one that was given back to it for the game's, and never release it.
 */
function gameBehavior(): Enum.MouseBehavior {
	const behavior = services.UserInputService.MouseBehavior;
	const isCameras =
		behavior === Enum.MouseBehavior.LockCurrentPosition ||
		UserSettings().GetService("UserGameSettings").RotationType === Enum.RotationType.CameraRelative;
	return isCameras ? Enum.MouseBehavior.Default : behavior;
}

function enforce(): void {
	if (hold !== undefined) services.UserInputService.MouseBehavior = hold.behavior;
}

function apply(mode: MouseMode): void {
	const behavior = mode === "locked" ? Enum.MouseBehavior.LockCenter : Enum.MouseBehavior.Default;
	if (hold === undefined) {
		hold = { name: uniqueName(), before: gameBehavior(), behavior };
		// After the camera, which sets the mouse in each frame.
		services.RunService.BindToRenderStep(hold.name, Enum.RenderPriority.Last.Value, enforce);
	}
	hold.behavior = behavior;
	enforce();
}

function release(): void {
	if (hold === undefined) return;
	const { name, before } = hold;
	hold = undefined;
	services.RunService.UnbindFromRenderStep(name);
	services.UserInputService.MouseBehavior = before;
}

/** Replaces what `owner` asks of the mouse. The highest priority decides, and of equals the latest. */
export function holdMouse(owner: object, mode: MouseMode | undefined, priority: number): void {
	const old = requests.find((request) => request.owner === owner);
	if (old?.mode === mode && (old === undefined || old.priority === priority)) return;
	requests = requests.filter((request) => request !== old);
	if (mode !== undefined) requests.push({ owner, mode, priority });
	if (requests.isEmpty()) release();
	else apply(requests.reduce((best, request) => (request.priority >= best.priority ? request : best)).mode);
}
