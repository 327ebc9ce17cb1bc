import type { TakeGrip } from "./Grip";

/** Pixels to a full tilt, for a stick with no Base to measure. */
export const STICK_RADIUS = 50;

/** Where the Base and Knob of each held stick belong. Two handles may hold one stick, and only the first moves them. */
const rests = new Map<GuiObject, UDim2>();

function findPart(parent: Instance | undefined, name: string): GuiObject | undefined {
	const child = parent?.FindFirstChild(name);
	return child?.IsA("GuiObject") ? child : undefined;
}

/** A floating stick: its centre is where the finger landed, and up is positive. */
export const gripStick: TakeGrip = (feed, { control, gui }, object, finger) => {
	const stick = control.target;
	const origin = object.Position;
	const base = findPart(gui, "Base");
	const radius = base !== undefined && base.AbsoluteSize.X > 0 ? base.AbsoluteSize.X / 2 : STICK_RADIUS;
	const knob = findPart(base, "Knob");
	const moved = [base, knob].filterUndefined().filter((part) => !rests.has(part));
	for (const part of moved) rests.set(part, part.Position);

	function shift(part: GuiObject | undefined, x: number, y: number): void {
		if (part !== undefined && moved.includes(part)) part.Position = rests.get(part)!.add(UDim2.fromOffset(x, y));
	}

	if (base !== undefined) {
		const centre = base.AbsolutePosition.add(base.AbsoluteSize.div(2));
		shift(base, origin.X - centre.X, origin.Y - centre.Y);
	}
	return {
		move: () => {
			const offset = object.Position.sub(origin);
			const reach = math.max(radius, offset.Magnitude);
			const [x, y] = [offset.X / reach, offset.Y / reach];
			shift(knob, x * radius, y * radius);
			feed({ kind: "move", stick, x, y: -y, finger, object });
		},
		release: (cancelled) => feed({ kind: "up", stick, finger, cancelled: cancelled || undefined, object }),
		restore: () => {
			for (const part of moved) {
				part.Position = rests.get(part)!;
				rests.delete(part);
			}
		},
	};
};
