import * as services from "@rbxts/services";

/** Whether a button is in the game, with nothing above it hidden, disabled or not interactable. */
export function isPressable(button: GuiButton): boolean {
	let ancestor: Instance | undefined = button;
	while (ancestor !== undefined && !ancestor.IsA("LayerCollector")) {
		if (ancestor.IsA("GuiObject") && !(ancestor.Visible && ancestor.Interactable)) return false;
		ancestor = ancestor.Parent;
	}
	if (ancestor === undefined || !ancestor.Enabled) return false;
	return ancestor.IsDescendantOf(services.Players.LocalPlayer) || ancestor.IsDescendantOf(services.Workspace);
}
