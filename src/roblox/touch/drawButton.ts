import { drawDisc, lightDisc } from "./drawDisc";

/** Roblox's own feedback darkens a button, which does not show on a dark one. */
function lightWhileHeld(button: TextButton): void {
	let fingers = 0;
	button.InputBegan.Connect((finger) => {
		// A finger that slides on presses nothing, and one that slides off still holds.
		if (finger.UserInputType !== Enum.UserInputType.Touch || finger.UserInputState !== Enum.UserInputState.Begin)
			return;
		fingers += 1;
		lightDisc(button, true);
		const watching = finger.GetPropertyChangedSignal("UserInputState").Connect(() => {
			if (!watching.Connected || finger.UserInputState === Enum.UserInputState.Change) return;
			watching.Disconnect();
			fingers -= 1;
			lightDisc(button, fingers > 0);
		});
	});
}

/** A round button whose text shrinks to fit. */
export function drawButton(name: string): TextButton {
	const button = drawDisc(new Instance("TextButton"), name);
	button.AnchorPoint = new Vector2(1, 1);
	button.Font = Enum.Font.BuilderSansBold;
	button.TextScaled = true;
	button.Selectable = false;
	lightWhileHeld(button);

	const padding = new Instance("UIPadding");
	// A circle is widest across its middle, which is where one or two lines go.
	padding.PaddingLeft = padding.PaddingRight = new UDim(0.09, 0);
	padding.PaddingTop = padding.PaddingBottom = new UDim(0.24, 0);
	padding.Parent = button;

	const textSize = new Instance("UITextSizeConstraint");
	textSize.MaxTextSize = 18;
	textSize.Parent = button;
	return button;
}
