import { fail } from "../../common/fail";
import { failExpected } from "../../common/readConfig";
import type { PromptPart } from "../../input/types/prompts";

/** Makes the GuiObject that stands for one input. */
export type DrawKey = (part: PromptPart) => GuiObject;

/** A light label, `size` pixels high, that is as wide as its text. */
export function createLabel(text: string, size: number): TextLabel {
	const label = new Instance("TextLabel");
	label.AutomaticSize = Enum.AutomaticSize.X;
	label.BackgroundTransparency = 1;
	label.BorderSizePixel = 0;
	label.Font = Enum.Font.BuilderSansBold;
	label.Size = UDim2.fromOffset(0, size);
	label.Text = text;
	label.TextColor3 = Color3.fromRGB(245, 245, 245);
	label.TextSize = math.clamp(math.round(size * 0.7), 1, 100);
	return label;
}

function createGlyph(image: string, size: number): ImageLabel {
	const glyph = new Instance("ImageLabel");
	glyph.Name = "GlyphImage";
	glyph.BackgroundTransparency = 1;
	glyph.Image = image;
	glyph.ScaleType = Enum.ScaleType.Fit;
	glyph.Size = UDim2.fromOffset(size, size);
	return glyph;
}

/** Draws a glyph, or text on a dark key with a light edge, which reads on any background. */
export function plainKeys(size: number): DrawKey {
	return (part) => {
		const key = new Instance("Frame");
		key.AutomaticSize = Enum.AutomaticSize.X;
		key.BackgroundColor3 = Color3.fromRGB(25, 27, 31);
		key.BackgroundTransparency = 0.15;
		key.BorderSizePixel = 0;
		key.Size = UDim2.fromOffset(size, size);
		const corner = new Instance("UICorner");
		corner.CornerRadius = new UDim(0, part.image === undefined ? math.round(size / 5) : size);
		corner.Parent = key;
		if (part.image !== undefined) {
			createGlyph(part.image, size).Parent = key;
			return key;
		}
		const edge = new Instance("UIStroke");
		edge.Color = Color3.fromRGB(255, 255, 255);
		edge.Transparency = 0.55;
		edge.Parent = key;
		const label = createLabel(part.text, size);
		label.Name = "KeyText";
		// Or "End" and "Home" would take the game's translations of those words.
		label.AutoLocalize = false;
		label.Size = UDim2.fromOffset(size, size);
		label.Parent = key;
		const padding = new Instance("UIPadding");
		padding.PaddingLeft = padding.PaddingRight = new UDim(0, math.round(size / 5));
		padding.Parent = label;
		return key;
	};
}

/** A private copy of a template, so that the hint outlasts the original. */
export function readTemplate(value: unknown, path: string): GuiObject {
	if (!typeIs(value, "Instance") || !value.IsA("GuiObject")) failExpected(path, "a GuiObject", value);
	if (!value.Archivable) fail(path, "it cannot be copied. Set its Archivable to true.");
	const copy = value.Clone();
	for (const [name, className] of [
		["GlyphImage", "ImageLabel"],
		["KeyText", "TextLabel"],
	] as const) {
		if (!copy.FindFirstChild(name, true)?.IsA(className)) fail(path, `it holds no ${className} called "${name}".`);
	}
	return copy;
}

/** Draws copies of a template. With no `size` they keep the template's own. */
export function templateKeys(template: GuiObject, size: number | undefined): DrawKey {
	return (part) => {
		const key = template.Clone();
		key.Visible = true;
		if (size !== undefined) key.Size = UDim2.fromOffset(size, size);
		const glyph = key.FindFirstChild("GlyphImage", true) as ImageLabel;
		glyph.Image = part.image ?? "";
		glyph.Visible = part.image !== undefined;
		const label = key.FindFirstChild("KeyText", true) as TextLabel;
		label.RichText = false;
		label.AutoLocalize = false;
		label.Text = part.text;
		label.Visible = part.image === undefined;
		return key;
	};
}
