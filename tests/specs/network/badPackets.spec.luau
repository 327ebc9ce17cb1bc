local record = require("./record")
local support = require("../../support")
local Keywire, expectSame = support.Keywire, support.expectSame

-- Codes follow the order of the names.
local LEVEL, TEXT = "\1", "\2"

return function()
	describe("a bad packet", function()
		local wire, ada, heard, errors
		beforeEach(function()
			wire = Keywire.createLoopback({
				messages = {
					Level = { from = "client", data = { type = "u8", max = 200 } },
					Text = { from = "client", data = { type = "string", max = 20 } },
					Win = { from = "server" },
				},
			})
			ada = wire:join("Ada")
			heard, errors = record.server(wire.server, "Level", "Text"), record.errors(wire.server)
		end)

		local function inject(bytes, blobs)
			wire:inject("Ada", buffer.fromstring(bytes), blobs)
		end

		it("loses only the value that fails its schema", function()
			inject(`{LEVEL}\1{LEVEL}\255{LEVEL}\3`)
			expectSame(heard, { "Ada Level 1", "Ada Level 3" })
			expectSame(errors, { "invalid Ada Level" })
		end)

		for what, bytes in
			{
				["an unknown code"] = `\99{LEVEL}\2`,
				["the code of a message that only the server sends"] = "\3",
				["half of a long code"] = "\240",
				["a payload that is cut short"] = LEVEL,
				["a size past the end"] = `{TEXT}\100abc`,
				["a size that never ends"] = TEXT .. string.rep("\255", 40),
				["zeros"] = string.rep("\0", 1000),
			}
		do
			it(`loses the rest of the packet after {what}`, function()
				inject(`{LEVEL}\1{bytes}`)
				ada:emit("Level", 9)
				wire:step()
				expectSame(heard, { "Ada Level 1", "Ada Level 9" })
				expectSame(errors, { "malformed Ada" })
			end)
		end

		it("is refused unread when it is too large, blobs counted", function()
			wire:inject("Ada", buffer.create(1000000))
			inject(`{LEVEL}\1`, table.create(100000, true))
			expectSame(heard, {})
			expectSame(errors, { "oversized Ada", "oversized Ada" })
		end)

		it("is refused when an argument has the wrong type", function()
			for _, junk in { "text", 0 / 0, true, support.Vector3.zero } do
				wire:inject("Ada", junk)
				inject(`{LEVEL}\1`, junk)
			end
			wire:inject("Ada", nil)
			inject("")
			expectSame(heard, {})
			expectSame(errors, table.create(10, "malformed Ada"))
		end)

		it("gains nothing from blobs that no frame claims", function()
			inject(`{LEVEL}\1`, { [2] = true, [1e9] = true, key = {} })
			expectSame({ heard, errors }, { { "Ada Level 1" }, {} })
		end)

		it("of random bytes never throws, passes no wrong value and harms no one", function()
			local random, bo = support.random(5), wire:join("Bo")
			wire.server:on("Level", function(_, level)
				assert(level <= 200, "a wrong value got through")
			end)
			for _ = 1, 3000 do
				local bytes = {}
				for index = 1, random:integer(1, 16) do
					bytes[index] = random:integer(0, if random:chance(0.7) then 3 else 255)
				end
				inject(string.char(table.unpack(bytes)))
			end
			bo:emit("Text", "still here")
			wire:step()
			expectSame(heard[#heard], "Bo Text still here")
			expect(table.find(errors, "invalid Ada Level")).to.be.ok()
			expect(table.find(errors, "listener Ada Level")).never.to.be.ok()
		end)
	end)
end
