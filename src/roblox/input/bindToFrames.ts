import * as services from "@rbxts/services";

/** Unique even between two copies of Keywire, since bindings with one name replace each other. */
export function uniqueName(): string {
	return `Keywire ${services.HttpService.GenerateGUID(false)}`;
}

/**
 * Calls `step` in each frame, and returns its undo. Destroying a script ends its connections but not its render steps,
 * so from then on this calls `orphaned` instead, which can clean up what the script could not.
 */
export function bindToFrames(priority: number, step: () => void, orphaned: () => void): () => void {
	const { RunService } = services;
	const name = uniqueName();
	const lifeline = RunService.Destroying.Connect(() => {});
	RunService.BindToRenderStep(name, priority, () => (lifeline.Connected ? step() : orphaned()));
	return () => {
		lifeline.Disconnect();
		RunService.UnbindFromRenderStep(name);
	};
}
