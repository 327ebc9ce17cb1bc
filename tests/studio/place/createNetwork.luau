local Keywire = require(game:GetService("ReplicatedStorage"):WaitForChild("Keywire"))

--- The network check's. The client sends each message back as it came, and answers `Ask` by asking the same in turn.
return function()
	local messages = {
		Number = { from = "both", data = "u32" },
		Bytes = { from = "both", data = "buffer" },
		Unreliable = { from = "both", data = "buffer", unreliable = true },
		Thing = { from = "both", data = { type = "Instance", class = "Part" } },
		Anything = { from = "both", data = "unknown" },
		Ask = { from = "both", data = "u8", reply = "u16" },
	}
	return Keywire.createNetwork({ name = "check", messages = messages }), messages
end
