import { GuiService } from "@rbxts/services";
import type { Device } from "../../input/types/events";
import { say, Settings, Word } from "./Settings";
import { Box, BUTTON, clear, GAP, make, MARGIN, pad, Widgets } from "./Widgets";

const DEVICES: readonly Device[] = ["KBM", "Gamepad", "Touch"];
const ROW = BUTTON + 2 * 4;
const MESSAGE = 64;
const DIALOG_WIDTH = 380;
/** The share of a row's width that its name takes, and where each of the three cells after it ends. */
const EDGES = [0.34, 0.63, 0.8, 1];

/** A button, or without `onActivated` a text. */
export interface Cell {
	readonly name: string;
	readonly text: string;
	readonly onActivated?: () => void;
	readonly isAccented?: boolean;
}

export interface Row {
	/** The name of its Frame, which no other row has. */
	readonly id: string;
	readonly title: string;
	readonly warning?: string;
	readonly isNested?: boolean;
	/** By column, from 1 to 3. */
	readonly cells: ReadonlyMap<number, Cell>;
}

export interface ViewEvents {
	readonly open: () => void;
	readonly close: () => void;
	readonly resetAll: () => void;
	readonly chooseTab: (device: Device) => void;
}

/** The menu's Instances. It knows nothing of bindings. */
export class View {
	public readonly gui = make("ScreenGui", undefined, {
		Name: "KeywireControlsMenu",
		ResetOnSpawn: false,
		DisplayOrder: 100,
		ZIndexBehavior: Enum.ZIndexBehavior.Sibling,
	});
	private readonly widgets: Widgets;
	private readonly opener: TextButton;
	private readonly backdrop: Frame;
	private readonly panel: Frame;
	private readonly rows: ScrollingFrame;
	private readonly tabs = new Map<Device, TextButton>();
	private dialog?: Frame;
	/** Where a pad's selection starts, in the panel and in the dialog. */
	private home?: GuiObject;
	private firstChoice?: GuiObject;
	/** The selection in the panel, by name, since rows are drawn anew. */
	private remembered?: { readonly parent: string; readonly name: string };

	public constructor(
		private readonly settings: Settings,
		events: ViewEvents,
	) {
		const { theme } = settings;
		const widgets = (this.widgets = new Widgets(theme));
		const corner = (parent: Instance, name: string, word: Word, x: number, y: number, onActivated: () => void) => {
			const box = {
				AnchorPoint: Vector2.xAxis,
				Position: new UDim2(1, -x, 0, y),
				Size: UDim2.fromOffset(88, BUTTON),
			};
			return widgets.button(parent, name, say(settings, word), box, onActivated);
		};
		this.opener = corner(this.gui, "Open", "title", MARGIN, GAP, events.open);
		this.backdrop = make("Frame", this.gui, {
			Name: "Backdrop",
			Size: UDim2.fromScale(1, 1),
			// It only takes clicks. A shade would stop short of the top bar and a phone's notch.
			BackgroundTransparency: 1,
		});
		this.panel = widgets.window(this.backdrop, "Panel", 680, 620);
		const titleBox = { Size: new UDim2(1, -2 * (88 + GAP), 0, BUTTON) };
		widgets.label(this.panel, "Title", say(settings, "title"), titleBox).TextSize = theme.textSize + 8;
		corner(this.panel, "Close", "close", 0, 0, events.close);
		corner(this.panel, "ResetAll", "resetAll", 88 + GAP, 0, events.resetAll);
		DEVICES.forEach((device, index) => {
			const box = {
				Position: new UDim2(index / 3, (index * GAP) / 3, 0, BUTTON + GAP),
				Size: new UDim2(1 / 3, (-2 * GAP) / 3, 0, BUTTON),
			};
			const choose = () => events.chooseTab(device);
			this.tabs.set(device, widgets.button(this.panel, device, say(settings, device), box, choose));
		});
		this.rows = widgets.list(this.panel, "Rows", 2 * BUTTON + GAP + MARGIN);
		this.setOpen(false);
	}

	public setOpen(isOpen: boolean): void {
		this.backdrop.Visible = isOpen;
		this.opener.Visible = !isOpen && this.settings.showButton;
		this.hideDialog();
		this.remembered = undefined;
	}

	public showRows(tab: Device, rows: readonly Row[]): void {
		const { theme } = this.settings;
		this.remember();
		if (this.tabs.get(tab)!.BackgroundColor3 !== theme.accent) this.rows.CanvasPosition = Vector2.zero;
		for (const [device, button] of this.tabs) button.BackgroundColor3 = device === tab ? theme.accent : theme.row;
		clear(this.rows);
		this.rows.CanvasSize = UDim2.fromOffset(0, rows.size() * (ROW + GAP) - GAP);
		this.home = undefined;
		rows.forEach((row, index) => this.drawRow(row, index));
		this.home ??= this.tabs.get(tab);
	}

	/**
	 * Asks something in place of the panel. Returns a function that sets the line under the message.
	 * While capturing, nothing but a choice takes a click, or the mouse's buttons could not be captured.
	 */
	public showDialog(message: string, choices: readonly Cell[], isCapturing = false): (detail: string) => void {
		const { widgets } = this;
		this.hideDialog();
		const top = MESSAGE + (isCapturing ? BUTTON : 0);
		const height = choices.size() * (BUTTON + GAP) - GAP;
		const dialog = (this.dialog = widgets.window(this.backdrop, "Dialog", DIALOG_WIDTH, top + height + 2 * MARGIN));
		const text = widgets.label(dialog, "Message", message, { Size: new UDim2(1, 0, 0, MESSAGE - GAP) });
		const detailBox = { Position: UDim2.fromOffset(0, MESSAGE - MARGIN), Size: new UDim2(1, 0, 0, BUTTON) };
		const detail = widgets.label(dialog, "Detail", "", detailBox);
		text.TextSize += 2;
		text.TextXAlignment = detail.TextXAlignment = Enum.TextXAlignment.Center;
		detail.TextColor3 = this.settings.theme.mutedText;
		detail.Visible = isCapturing;
		const list = widgets.list(dialog, "Choices", top);
		list.CanvasSize = UDim2.fromOffset(0, height);
		const buttons = choices.map((choice, index) =>
			this.drawCell(list, choice, { Size: new UDim2(1, 0, 0, BUTTON), LayoutOrder: index }),
		);
		// A selection would take a pad's buttons before they were captured.
		this.firstChoice = isCapturing ? undefined : buttons[0];
		this.panel.Visible = false;
		this.backdrop.Active = !isCapturing;
		return (line) => (detail.Text = line);
	}

	public hideDialog(): void {
		this.remember();
		this.dialog?.Destroy();
		this.dialog = undefined;
		this.panel.Visible = this.backdrop.Active = true;
	}

	/** Gives a pad something to move from, or takes away a selection that is in the menu. */
	public select(isWanted: boolean): void {
		const selected = GuiService.SelectedObject;
		if (isWanted && this.dialog && selected?.IsDescendantOf(this.dialog)) return;
		this.remember();
		if (!isWanted) return;
		const { remembered } = this;
		const parent = remembered && (this.rows.FindFirstChild(remembered.parent) ?? this.panel);
		const again = remembered && (parent?.FindFirstChild(remembered.name) as GuiObject | undefined);
		GuiService.SelectedObject = this.dialog ? this.firstChoice : (again ?? this.home);
	}

	/** Notes the selection and lets go of it, before what it is on is hidden or destroyed. */
	private remember(): void {
		const selected = GuiService.SelectedObject;
		if (!selected?.IsDescendantOf(this.gui)) return;
		if (selected.IsDescendantOf(this.panel))
			this.remembered = { parent: selected.Parent!.Name, name: selected.Name };
		GuiService.SelectedObject = undefined;
	}

	private drawRow(row: Row, index: number): void {
		const { theme } = this.settings;
		const frame = this.widgets.frame(
			this.rows,
			row.id,
			{ Size: new UDim2(1, 0, 0, ROW), LayoutOrder: index },
			theme.row,
		);
		pad(frame, 4, 4);
		const left = row.isNested ? 2 * MARGIN : GAP;
		const width = row.cells.isEmpty() ? 1 : EDGES[0];
		const line = (top: number, height: number) => ({
			Position: new UDim2(0, left, top, 0),
			Size: new UDim2(width, -left, height, 0),
		});
		const title = this.widgets.label(frame, "Title", row.title, line(0, row.warning === undefined ? 1 : 0.6));
		if (row.isNested) {
			frame.BackgroundTransparency = 0.6;
			title.TextColor3 = theme.mutedText;
		}
		if (row.warning !== undefined) {
			const warning = this.widgets.label(frame, "Warning", row.warning, line(0.6, 0.4));
			warning.TextColor3 = theme.warning;
			warning.TextSize = math.min(theme.textSize - 3, 16);
		}
		for (const column of $range(1, 3)) {
			const cell = row.cells.get(column);
			if (cell === undefined) continue;
			const gui = this.drawCell(frame, cell, {
				Position: new UDim2(EDGES[column - 1], 4, 0, 0),
				Size: new UDim2(EDGES[column] - EDGES[column - 1], -4, 1, 0),
			});
			if (column > 1) gui.TextSize += row.isNested ? 6 : -2;
			if (column > 1 && !cell.isAccented && !row.isNested) gui.BackgroundColor3 = theme.panel;
			if (cell.onActivated) this.home ??= gui;
		}
	}

	private drawCell(parent: Instance, cell: Cell, box: Box): TextLabel | TextButton {
		const { theme } = this.settings;
		if (cell.onActivated === undefined) {
			const label = this.widgets.label(parent, cell.name, cell.text, box);
			label.TextXAlignment = Enum.TextXAlignment.Center;
			label.TextColor3 = theme.mutedText;
			return label;
		}
		const button = this.widgets.button(parent, cell.name, cell.text, box, cell.onActivated);
		if (cell.isAccented) button.BackgroundColor3 = theme.accent;
		return button;
	}
}
