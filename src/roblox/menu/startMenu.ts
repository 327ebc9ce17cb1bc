import { Players, RunService, UserInputService } from "@rbxts/services";
import type { Binding } from "../../input/types/config";
import type { ControlsMenu } from "./types";
import type { Input } from "../../input/types/Input";
import type { Slot } from "../../input/types/rebinding";
import { choice } from "./changeSlot";
import { connectKeys } from "./connectKeys";
import { listRows } from "./listRows";
import type { Menu } from "./Menu";
import { nameSlot } from "./nameSlots";
import { say, Settings, translate } from "./Settings";
import { Cell, View } from "./View";

function isConfirmHeld(): boolean {
	return UserInputService.GetConnectedGamepads().some((pad) =>
		UserInputService.IsGamepadButtonDown(pad, Enum.KeyCode.ButtonA),
	);
}

export function startMenu(input: Input, settings: Settings): ControlsMenu {
	let state: "closed" | "listing" | "asking" | "capturing" | "destroyed" = "closed";
	let tab = input.getActiveDevice();
	/** Counts captures, so that one that was left behind does nothing when it ends. */
	let attempt = 0;
	let isStale = false;

	function isOpen(): boolean {
		return state !== "closed" && state !== "destroyed";
	}

	function updateSelection(): void {
		view.select(isOpen() && input.getActiveDevice() === "Gamepad");
	}

	function redraw(): void {
		if (state !== "listing") return;
		view.showRows(tab, listRows(menu, tab));
		updateSelection();
	}

	/** A reset changes many actions, and is drawn once. */
	function redrawSoon(): void {
		if (isStale) return;
		isStale = true;
		task.defer(() => {
			isStale = false;
			redraw();
		});
	}

	function enter(to: typeof state): void {
		const wasCapturing = state === "capturing";
		state = to;
		attempt += 1;
		if (wasCapturing) input.cancelCapture();
		keys.setListening(to !== "capturing");
		view.hideDialog();
		redraw();
	}

	function ask(message: string, choices: readonly Cell[]): void {
		enter("asking");
		const ending = choices.map((cell) => ({
			...cell,
			onActivated: () => {
				enter("listing");
				cell.onActivated?.();
			},
		}));
		view.showDialog(message, ending);
		updateSelection();
	}

	function capture(slot: Slot, onCaptured: (binding: Binding) => void): void {
		enter("capturing");
		const mine = attempt;
		const cancel = choice(menu, "cancel", () => enter("listing"));
		const setDetail = view.showDialog(say(settings, "press", { name: nameSlot(menu, slot) }), [cancel], true);
		const key = translate(
			settings,
			input.getLabel(input.getActiveDevice() === "Gamepad" ? "ButtonSelect" : "Backspace"),
		);
		let left = settings.captureSeconds;
		function count(dt: number): void {
			left = math.max(left - dt, 0);
			setDetail(say(settings, "countdown", { cancel: key, seconds: tostring(math.ceil(left)) }));
		}
		count(0);
		const counting = RunService.Heartbeat.Connect(count);
		const result = input.capture({ device: slot.device, cancel: ["Backspace", "ButtonSelect"], timeout: left });
		counting.Disconnect();
		// The captured press must not also close the menu, nor the release of ButtonA choose what is selected next.
		do task.wait();
		while (attempt === mine && isConfirmHeld());
		if (attempt !== mine) return;
		enter("listing");
		if (result.ok) onCaptured(result.binding);
	}

	function open(): void {
		if (state !== "closed") return;
		tab = input.getActiveDevice();
		state = "listing";
		keys.setOpen(true);
		view.setOpen(true);
		redraw();
	}

	function close(): void {
		if (!isOpen()) return;
		enter("closed");
		view.setOpen(false);
		keys.setOpen(false);
	}

	const menu: Menu = { input, settings, expanded: new Set(), redraw, ask, capture };
	const keys = connectKeys(input, settings.openWith, open, () => (state === "asking" ? enter("listing") : close()));
	const view = new View(settings, {
		open,
		close,
		chooseTab: (device) => {
			tab = device;
			redraw();
		},
		resetAll: () => {
			const reset = choice(menu, "reset", () => input.resetBindings(undefined, undefined, tab), true);
			ask(say(settings, "confirmReset", { device: say(settings, tab) }), [choice(menu, "cancel"), reset]);
		},
	});

	const connections = [input.bindingsChanged.Connect(redrawSoon), input.deviceChanged.Connect(updateSelection)];
	view.gui.Parent = Players.LocalPlayer.WaitForChild("PlayerGui");

	return {
		gui: view.gui,
		open() {
			open();
		},
		close() {
			close();
		},
		toggle() {
			if (isOpen()) close();
			else open();
		},
		isOpen() {
			return isOpen();
		},
		destroy() {
			if (state === "destroyed") return;
			close();
			state = "destroyed";
			for (const connection of connections) connection.Disconnect();
			keys.destroy();
			view.gui.Destroy();
		},
	};
}
