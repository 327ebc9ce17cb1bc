/** A round, dark, see-through button with a white rim, in the manner of Roblox's jump button. */
export function drawButton(name: string): TextButton {
	const white = new Color3(1, 1, 1);
	const button = new Instance("TextButton");
	button.Name = name;
	button.AnchorPoint = new Vector2(1, 1);
	button.BackgroundColor3 = Color3.fromRGB(24, 26, 32);
	button.BackgroundTransparency = 0.4;
	button.Font = Enum.Font.BuilderSansBold;
	button.TextColor3 = white;
	button.TextScaled = true;
	button.Selectable = false;

	const corner = new Instance("UICorner");
	corner.CornerRadius = new UDim(0.5, 0);
	corner.Parent = button;

	const rim = new Instance("UIStroke");
	rim.ApplyStrokeMode = Enum.ApplyStrokeMode.Border;
	rim.Color = white;
	rim.Thickness = 2;
	rim.Transparency = 0.4;
	rim.Parent = button;

	const padding = new Instance("UIPadding");
	const inset = new UDim(0.14, 0);
	padding.PaddingLeft = inset;
	padding.PaddingRight = inset;
	padding.PaddingTop = inset;
	padding.PaddingBottom = inset;
	padding.Parent = button;

	const textSize = new Instance("UITextSizeConstraint");
	textSize.MaxTextSize = 20;
	textSize.Parent = button;
	return button;
}
