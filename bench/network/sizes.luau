-- The bytes that cross a loopback, as its packet tap sees them.
local sizes = {}

local CONTROLS = {
	actions = { Jump = { type = "button", replicate = true }, Move = { type = "axis2d", replicate = true } },
	contexts = {
		{ name = "Gameplay", enabledByDefault = true, bindings = { Jump = { "Space" }, Move = { "Thumbstick1" } } },
	},
}

local function bytesOfNextFrame(wire: any): number
	local bytes = 0
	local tap = wire:onPacket(function(packet)
		bytes += buffer.len(packet.buffer)
	end)
	wire:step(0.1)
	tap:Disconnect()
	return bytes
end

--- What a packet of one message holds beyond the codec's own bytes.
function sizes.framing(Keywire: any, schema: any, value: any): number
	local wire = Keywire.createLoopback({ messages = { Data = { from = "client", data = schema } } })
	local heard = 0
	wire.server:on("Data", function()
		heard += 1
	end)
	wire:join("Ada"):emit("Data", value)
	local bytes = bytesOfNextFrame(wire)
	assert(heard == 1, "the message did not arrive")
	return bytes - buffer.len(Keywire.createCodec(schema):serialize(value).buffer)
end

--- The whole packet for each step of a replicated button and stick.
function sizes.actions(Keywire: any): { edge: number, update: number }
	local wire = Keywire.createLoopback({ input = CONTROLS, messages = {} })
	local input, heard = Keywire.createInput(CONTROLS, { source = "manual" }), {}
	wire:join("Ada"):replicate(input)
	for action in CONTROLS.actions do
		wire.server:onAction(action, function(_, event)
			table.insert(heard, event.phase)
		end)
	end
	local function cost(raw: any, phase: string): number
		table.clear(heard)
		input:feed(raw)
		input:step(0.1)
		local bytes = bytesOfNextFrame(wire)
		assert(#heard == 1 and heard[1] == phase, `the server did not hear one {phase}`)
		return bytes
	end
	local down = cost({ kind = "down", input = "Space" }, "Started")
	local up = cost({ kind = "up", input = "Space" }, "Ended")
	cost({ kind = "move", input = "Thumbstick1", x = 1, y = 0 }, "Started")
	local update = cost({ kind = "move", input = "Thumbstick1", x = 0.4, y = -0.7 }, "Changed")
	return { edge = math.max(down, up), update = update }
end

return sizes
