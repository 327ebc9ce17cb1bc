import type { Settings } from "./Settings";

/** Pixels. A button is tall enough for a thumb. */
export const [BUTTON, GAP, MARGIN] = [40, 6, 12];

export function make<Name extends keyof CreatableInstances>(
	className: Name,
	parent: Instance | undefined,
	properties: Partial<WritableInstanceProperties<CreatableInstances[Name]>>,
): CreatableInstances[Name] {
	const instance = new Instance(className);
	for (const [key, value] of properties as unknown as Map<string, unknown>) {
		(instance as unknown as Map<string, unknown>).set(key, value);
	}
	instance.Parent = parent;
	return instance;
}

export function pad(gui: GuiObject, x: number, y: number): void {
	const [across, down] = [new UDim(0, x), new UDim(0, y)];
	make("UIPadding", gui, { PaddingLeft: across, PaddingRight: across, PaddingTop: down, PaddingBottom: down });
}

/** Where a widget is in its parent. */
export interface Box {
	readonly Position?: UDim2;
	readonly AnchorPoint?: Vector2;
	readonly Size: UDim2;
	readonly LayoutOrder?: number;
}

/** Draws the menu's few kinds of thing in a theme. */
export class Widgets {
	public constructor(private readonly theme: Settings["theme"]) {}

	public frame(parent: Instance, Name: string, box: Box, color: Color3): Frame {
		return this.round(make("Frame", parent, { ...box, Name, BackgroundColor3: color, BorderSizePixel: 0 }));
	}

	/** A frame in the middle of the screen, which gives way to a small one. */
	public window(parent: Instance, name: string, width: number, height: number): Frame {
		const box = {
			AnchorPoint: new Vector2(0.5, 0.5),
			Position: UDim2.fromScale(0.5, 0.5),
			Size: new UDim2(1, -MARGIN, 1, -MARGIN),
		};
		const window = this.frame(parent, name, box, this.theme.panel);
		window.SelectionGroup = true;
		window.SelectionBehaviorUp = window.SelectionBehaviorDown = Enum.SelectionBehavior.Stop;
		window.SelectionBehaviorLeft = window.SelectionBehaviorRight = Enum.SelectionBehavior.Stop;
		make("UISizeConstraint", window, { MaxSize: new Vector2(width, height) });
		make("UIStroke", window, { Color: this.theme.button });
		pad(window, MARGIN, MARGIN);
		return window;
	}

	/** Fills its parent from `top` down. Its owner sets CanvasSize, so that redrawing it does not scroll it. */
	public list(parent: Instance, Name: string, top: number): ScrollingFrame {
		const list = make("ScrollingFrame", parent, {
			Name,
			Position: UDim2.fromOffset(0, top),
			Size: new UDim2(1, 0, 1, -top),
			BackgroundTransparency: 1,
			BorderSizePixel: 0,
			ScrollBarThickness: GAP,
			ScrollBarImageColor3: this.theme.mutedText,
			ScrollingDirection: Enum.ScrollingDirection.Y,
			VerticalScrollBarInset: Enum.ScrollBarInset.ScrollBar,
			Selectable: false,
		});
		make("UIListLayout", list, { Padding: new UDim(0, GAP), SortOrder: Enum.SortOrder.LayoutOrder });
		return list;
	}

	public label(parent: Instance, name: string, text: string, box: Box): TextLabel {
		const properties = { ...box, BackgroundTransparency: 1, TextXAlignment: Enum.TextXAlignment.Left };
		return this.write(make("TextLabel", parent, properties), name, text);
	}

	public button(parent: Instance, name: string, text: string, box: Box, onActivated: () => void): TextButton {
		const properties = { ...box, BackgroundColor3: this.theme.button, BorderSizePixel: 0, Selectable: true };
		const button = this.round(this.write(make("TextButton", parent, properties), name, text));
		button.Activated.Connect(() => onActivated());
		return button;
	}

	private round<Gui extends GuiObject>(gui: Gui): Gui {
		make("UICorner", gui, { CornerRadius: new UDim(0, this.theme.cornerRadius) });
		return gui;
	}

	private write<Gui extends TextLabel | TextButton>(gui: Gui, name: string, text: string): Gui {
		gui.Name = name;
		gui.RichText = false;
		gui.Text = text;
		gui.Font = this.theme.font;
		gui.TextSize = this.theme.textSize;
		gui.TextColor3 = this.theme.text;
		gui.TextWrapped = true;
		gui.TextTruncate = Enum.TextTruncate.AtEnd;
		return gui;
	}
}

/** Removes what was drawn in a list, and keeps its layout. */
export function clear(list: ScrollingFrame): void {
	for (const child of list.GetChildren()) {
		if (child.IsA("GuiObject")) child.Destroy();
	}
}
