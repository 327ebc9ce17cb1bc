/** A disc is dark with a light rim and text, or the reverse when lit. Either reads on any background. */
export function lightDisc(disc: GuiObject, lit: boolean): void {
	const [dark, light] = [Color3.fromRGB(24, 26, 32), new Color3(1, 1, 1)];
	const ink = lit ? dark : light;
	disc.BackgroundColor3 = lit ? light : dark;
	disc.BackgroundTransparency = lit ? 0.1 : 0.35;
	const rim = disc.FindFirstChildOfClass("UIStroke");
	if (rim !== undefined) rim.Color = ink;
	if (disc.IsA("TextButton")) disc.TextColor3 = ink;
}

/** Makes a GuiObject round, dark and see-through with a white rim, in the manner of Roblox's jump button. */
export function drawDisc<T extends GuiObject>(disc: T, name: string): T {
	disc.Name = name;

	const corner = new Instance("UICorner");
	corner.CornerRadius = new UDim(0.5, 0);
	corner.Parent = disc;

	const rim = new Instance("UIStroke");
	rim.ApplyStrokeMode = Enum.ApplyStrokeMode.Border;
	rim.Thickness = 2;
	rim.Transparency = 0.4;
	rim.Parent = disc;
	lightDisc(disc, false);
	return disc;
}
