import * as services from "@rbxts/services";

/** Where `move` leads, as the camera sees it: level on land, and up or down too in water. */
function toWorld(move: Vector2, humanoid: Humanoid): Vector3 {
	const view = services.Workspace.CurrentCamera?.CFrame ?? CFrame.identity;
	const look = view.LookVector;
	if (humanoid.GetState() === Enum.HumanoidStateType.Swimming)
		return view.RightVector.mul(move.X).add(look.mul(move.Y));
	const level = new Vector3(look.X, 0, look.Z);
	// A camera that looks straight up or down has a heading all the same.
	const forward = (level.Magnitude > 1e-4 ? level : Vector3.yAxis.Cross(view.RightVector)).Unit;
	return forward.Cross(Vector3.yAxis).mul(move.X).add(forward.mul(move.Y));
}

/** Walks the player's character, and steers the vehicle that it sits in. X is right and Y is forward. */
export function moveCharacter(player: Player, humanoid: Humanoid, move: Vector2): void {
	const length = move.Magnitude;
	const seat = humanoid.SeatPart;
	if (seat?.IsA("VehicleSeat")) {
		// Stretched from a circle to a square, so that steering costs no throttle.
		const stretch = length > 0 ? math.min(length, 1) / math.max(math.abs(move.X), math.abs(move.Y)) : 0;
		seat.SteerFloat = move.X * stretch;
		seat.ThrottleFloat = move.Y * stretch;
	}
	player.Move(length > 0 ? toWorld(move, humanoid).div(math.max(length, 1)) : Vector3.zero, false);
}
