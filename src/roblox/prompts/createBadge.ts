import { failExpected, Options, readChoice, readNumber, readOptional } from "../../common/readConfig";
import { sortedKeys } from "../../common/sortedKeys";
import type { Badge } from "../../input/prompts/PromptPlatform";
import type { HintCorner, Prompt } from "../../input/types/prompts";
import { createLabel, plainKeys, readTemplate, templateKeys } from "./keycaps";

const PATH = "createPromptHint";
const DEFAULT_SIZE = 24;
const LARGEST_SIZE = 1024;
const CORNERS: Record<HintCorner, readonly [x: number, y: number]> = {
	TopLeft: [0, 0],
	TopRight: [1, 0],
	BottomLeft: [0, 1],
	BottomRight: [1, 1],
	Center: [0.5, 0.5],
};

function readOffset(value: unknown, path: string): Vector2 {
	if (!typeIs(value, "Vector2") || !(value.Magnitude < math.huge)) failExpected(path, "a finite Vector2", value);
	return value;
}

function createRow(corner: HintCorner, offset: Vector2, size: number): Frame {
	const [x, y] = CORNERS[corner];
	const frame = new Instance("Frame");
	frame.Name = "PromptHint";
	frame.AnchorPoint = new Vector2(x, y);
	frame.AutomaticSize = Enum.AutomaticSize.XY;
	frame.BackgroundTransparency = 1;
	frame.Position = new UDim2(x, offset.X, y, offset.Y);
	frame.Size = UDim2.fromOffset(0, 0);
	frame.Visible = false;
	const layout = new Instance("UIListLayout");
	layout.FillDirection = Enum.FillDirection.Horizontal;
	layout.Padding = new UDim(0, math.ceil(size / 6));
	layout.SortOrder = Enum.SortOrder.LayoutOrder;
	layout.VerticalAlignment = Enum.VerticalAlignment.Center;
	layout.Parent = frame;
	return frame;
}

/** Text that two prompts share when they are drawn alike. */
function lookOf(prompt: Prompt): string {
	return prompt.parts.map((part) => `${part.prefix}\n${part.text}\n${part.image}\n${part.suffix}`).join("\n");
}

/** A row of keys in a corner of `parent`. */
export function createBadge(parent: unknown, options: Options, gone: () => void): Badge {
	if (!typeIs(parent, "Instance") || !parent.IsA("GuiBase2d")) {
		failExpected(PATH, "a GuiObject to put the hint on", parent);
	}
	const corners = sortedKeys(CORNERS) as HintCorner[];
	const corner = readChoice(options.corner ?? "TopRight", `${PATH}.corner`, "corner", corners);
	const offset = readOptional(options, PATH, "offset", readOffset) ?? new Vector2(0, 0);
	const givenSize = readOptional(options, PATH, "size", readNumber, 1, LARGEST_SIZE);
	const template = readOptional(options, PATH, "template", readTemplate);
	// A size in scale would be a share of the row, which takes its own size from the keys.
	const ownHeight = template?.Size.X.Scale === 0 && template.Size.Y.Scale === 0 ? template.Size.Y.Offset : 0;
	const size = givenSize ?? (ownHeight > 0 ? ownHeight : DEFAULT_SIZE);
	const drawKey = template === undefined ? plainKeys(size) : templateKeys(template, ownHeight > 0 ? givenSize : size);

	const frame = createRow(corner, offset, size);
	frame.ZIndex = (parent.IsA("GuiObject") ? parent.ZIndex : 1) + 1;
	frame.Parent = parent;
	let destroying = false;
	const connection = frame.Destroying.Connect(() => {
		destroying = true;
		gone();
	});
	const items = new Array<GuiObject>();
	let drawn: string | undefined;

	function add(item: GuiObject, name: string): void {
		item.Name = name;
		item.LayoutOrder = items.push(item);
		// Where ZIndexBehavior is Global, a child with a lower ZIndex is drawn behind its parent.
		for (const each of [item, ...item.GetDescendants()]) {
			if (each.IsA("GuiObject")) each.ZIndex += frame.ZIndex;
		}
		item.Parent = frame;
	}

	function addCaption(text: string): void {
		if (text === "") return;
		const label = createLabel(text.match("^%s*(.-)%s*$")[0] as string, size);
		// It has no key behind it, and must read against a bright sky.
		label.TextStrokeTransparency = 0;
		add(label, "Caption");
	}

	return {
		frame,
		show: (prompt) => {
			// A script that is destroyed along with the frame does not get to hear of it.
			if (!connection.Connected && frame.Parent === undefined) return gone();
			// An on-screen button, stick or drag area is its own prompt.
			const shown = prompt?.parts.some((part) => (part.button ?? part.stick ?? part.drag) === undefined)
				? prompt
				: undefined;
			const look = shown && lookOf(shown);
			if (look === drawn) return;
			drawn = look;
			for (const item of items) item.Destroy();
			items.clear();
			for (const part of shown?.parts ?? []) {
				addCaption(part.prefix);
				add(drawKey(part), "Key");
				addCaption(part.suffix);
			}
			frame.Visible = shown !== undefined;
		},
		destroy: () => {
			connection.Disconnect();
			template?.Destroy();
			if (!destroying) frame.Destroy();
		},
	};
}
