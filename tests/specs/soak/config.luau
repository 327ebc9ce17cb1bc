-- The network of the soak test: every kind of message, in both directions.
local CONTROLS = {
	actions = { Jump = { type = "button", replicate = true }, Move = { type = "axis2d", replicate = true } },
	contexts = {
		{ name = "Gameplay", enabledByDefault = true, bindings = { Jump = { "Space" }, Move = { "Thumbstick1" } } },
	},
}

return {
	name = "Soak",
	input = CONTROLS,
	messages = {
		Note = { from = "both", data = { serial = "u32", text = "string" } },
		-- Middleware delays these, and the Notes behind them have to wait.
		Slow = { from = "both", data = { serial = "u32", text = "string" } },
		Aim = { from = "both", data = "u32", unreliable = true },
		Double = { from = "both", data = "u32", reply = "u32", timeout = 1.5 },
	},
}
