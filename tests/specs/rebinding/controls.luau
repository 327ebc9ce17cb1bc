return {
	contexts = {
		{
			name = "Gameplay",
			priority = 50,
			enabledByDefault = true,
			bindings = {
				Jump = { "Space", "ButtonA" },
				Use = { "E", { key = "F", hold = 0.5 } },
				Move = { { up = "W", down = "S", left = "A", right = "D" }, "Thumbstick1" },
			},
		},
		{ name = "Menu", priority = 100, bindings = { Submit = { "Return" } } },
	},
}
