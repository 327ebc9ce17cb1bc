/** Makes a GuiObject round, dark and see-through with a white rim, in the manner of Roblox's jump button. */
export function drawDisc<T extends GuiObject>(disc: T, name: string): T {
	disc.Name = name;
	disc.BackgroundColor3 = Color3.fromRGB(24, 26, 32);
	disc.BackgroundTransparency = 0.4;

	const corner = new Instance("UICorner");
	corner.CornerRadius = new UDim(0.5, 0);
	corner.Parent = disc;

	const rim = new Instance("UIStroke");
	rim.ApplyStrokeMode = Enum.ApplyStrokeMode.Border;
	rim.Color = new Color3(1, 1, 1);
	rim.Thickness = 2;
	rim.Transparency = 0.4;
	rim.Parent = disc;
	return disc;
}
