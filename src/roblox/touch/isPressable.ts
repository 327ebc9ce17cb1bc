import * as services from "@rbxts/services";

/** Whether a GuiObject is in the game, with nothing above it hidden, disabled or not interactable. */
export function isPressable(gui: GuiObject): boolean {
	let ancestor: Instance | undefined = gui;
	while (ancestor !== undefined && !ancestor.IsA("LayerCollector")) {
		if (ancestor.IsA("GuiObject") && !(ancestor.Visible && ancestor.Interactable)) return false;
		ancestor = ancestor.Parent;
	}
	if (ancestor === undefined || !ancestor.Enabled) return false;
	return ancestor.IsDescendantOf(services.Players.LocalPlayer) || ancestor.IsDescendantOf(services.Workspace);
}
