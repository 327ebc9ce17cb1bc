local record = require("./record")
local support = require("../../support")

--- The bytes of the first packet that a client of these messages sends for whatever `send` does.
return function(messages, send)
	local wire = support.Keywire.createLoopback({ messages = messages })
	local client, packets = wire:join("Ada"), record.packets(wire)
	wire.server:onError(function() end)
	send(client)
	wire:step()
	wire:destroy()
	return packets[1].buffer
end
