import { drawDisc, lightDisc } from "./drawDisc";
import { STICK_RADIUS } from "./gripStick";

function drawPart(name: string, size: number, position: UDim2, parent: GuiObject): Frame {
	const part = drawDisc(new Instance("Frame"), name);
	part.AnchorPoint = new Vector2(0.5, 0.5);
	part.Position = position;
	part.Size = UDim2.fromOffset(size, size);
	part.Parent = parent;
	return part;
}

/** An unseen area, with a ring and a knob that rest near its foot. */
export function drawStick(name: string): Frame {
	const area = new Instance("Frame");
	area.Name = name;
	area.BackgroundTransparency = 1;
	// Keeps its finger from Roblox's own stick and camera.
	area.Active = true;
	// Under the buttons.
	area.ZIndex = 0;
	const base = drawPart("Base", 2 * STICK_RADIUS, new UDim2(0.5, 0, 1, -1.8 * STICK_RADIUS), area);
	// The ring is large, so it hides less of the game than a button does.
	base.BackgroundTransparency = 0.65;
	lightDisc(drawPart("Knob", STICK_RADIUS, UDim2.fromScale(0.5, 0.5), base), true);
	return area;
}
