import { drawDisc } from "./drawDisc";

/** A round button whose text shrinks to fit. */
export function drawButton(name: string): TextButton {
	const button = drawDisc(new Instance("TextButton"), name);
	button.AnchorPoint = new Vector2(1, 1);
	button.Font = Enum.Font.BuilderSansBold;
	button.TextColor3 = new Color3(1, 1, 1);
	button.TextScaled = true;
	button.Selectable = false;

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
