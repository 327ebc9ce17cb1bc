local record = require("./record")
local support = require("../../support")
local Keywire, expectError, expectSame = support.Keywire, support.expectError, support.expectSame

local MESSAGES = {
	Number = { from = "both", data = "u8" },
	Parts = { from = "server", data = { type = "array", of = "unknown" }, unreliable = true },
	Text = { from = "both", data = "string", unreliable = true },
}

return function()
	describe("unreliable messages", function()
		local wire, ada, packets
		local function start(limits)
			wire = Keywire.createLoopback({ messages = MESSAGES, limits = limits })
			ada, packets = wire:join("Ada"), record.packets(wire)
		end

		it("share a packet of their own, and send nothing when idle", function()
			start()
			local heard = record.client(ada, "Number", "Text")
			wire.server:emitAll("Text", "a")
			wire.server:emitAll("Number", 1)
			wire.server:emit("Ada", "Text", "b")
			wire:step()
			wire:step()
			expectSame(heard, { "Number 1", "Text a", "Text b" })
			expectSame({ #packets, packets[1].unreliable, packets[2].unreliable }, { 2, false, true })
		end)

		for limit, count in { [900] = 2, [500] = 3 } do
			it(`of 400 bytes, three at once, take {count} packets of at most {limit}`, function()
				start({ unreliableBytes = if limit == 900 then nil else limit })
				local heard = record.server(wire.server, "Text")
				for _ = 1, 3 do
					ada:emit("Text", string.rep("a", 400))
				end
				wire:step()
				expectSame({ #heard, #packets }, { 3, count })
				for _, packet in packets do
					assert(packet.unreliable and buffer.len(packet.buffer) <= limit, "a packet is over the limit")
				end
			end)
		end

		it("are split by their blobs too, and keep them", function()
			start()
			local received, sent = {}, { table.create(100, "a"), table.create(100, "b") }
			ada:on("Parts", function(parts)
				table.insert(received, parts)
			end)
			wire.server:emitAll("Parts", sent[1])
			wire.server:emitAll("Parts", sent[2])
			wire:step()
			expectSame({ #packets, received }, { 2, sent })
		end)

		it("may fill a packet exactly, and throw on either side at a byte more", function()
			start()
			ada:emit("Text", string.rep("a", 895))
			expectError(function()
				ada:emit("Text", string.rep("a", 896))
			end, "Text: 901 bytes is over the limit of 900")
			expectError(function()
				wire.server:emitAll("Text", string.rep("a", 896))
			end, "make it reliable")
			wire:step()
			expectSame({ #packets, buffer.len(packets[1].buffer) }, { 1, 900 })
		end)

		it("are refused when they are defined, if no value could fit", function()
			local path = { type = "array", of = "Vector3", min = 100 }
			expectError(function()
				Keywire.createLoopback({ messages = { Path = { from = "server", data = path, unreliable = true } } })
			end, 'never fits "limits.unreliableBytes"')
		end)
	end)
end
