/** `as const` keeps the names, so that a misspelt action does not compile. */
export const controls = {
	actions: { Jump: { replicate: true } },
	contexts: [
		{
			name: "Gameplay",
			enabledByDefault: true,
			bindings: { Jump: ["Space", "ButtonA", "TouchJump"], Buy: ["B", "ButtonY"] },
		},
	],
} as const;
