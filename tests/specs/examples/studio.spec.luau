local fs = require("@lune/fs")
local playVirtualInput = require("./playVirtualInput")
local support = require("../../support")

local SOURCE = fs.readFile("examples/studio/CheckInput.client.luau")

local function runCheck(options, alter, joinOptions)
	local lines = {}
	options.onOutput = function(_, text)
		table.insert(lines, text)
	end
	playVirtualInput(support.Place.new(options):join("Ada", joinOptions), SOURCE, alter)
	return lines[#lines],
		function(line)
			assert(table.find(lines, line), `no "{line}" in:\n{table.concat(lines, "\n")}`)
		end
end

return function()
	describe("the Studio check, in the headless place", function()
		for _, signals in { "immediate", "deferred" } do
			it(`agrees with the place, with {signals} signals`, function()
				expect((runCheck({ signals = signals }))).to.equal(
					"Done: 20 same, 0 differ, 3 unknown, 0 could not run."
				)
			end)
		end

		it("expects Shift to be sunk for a player with Shift Lock on", function()
			local last, expectLine = runCheck({}, nil, { shiftLock = true })
			expectLine(
				"SAME | Pressing LeftShift with Shift Lock on | Keywire assumes: Begin processed | engine: Begin processed"
			)
			expect(last).to.equal("Done: 20 same, 0 differ, 3 unknown, 0 could not run.")
		end)

		it("tells when the engine differs", function()
			local last, expectLine = runCheck({ defaultControls = false })
			expectLine("DIFFERS | Pressing Left | Keywire assumes: Begin processed | engine: Begin")
			expect(last).to.equal("Done: 16 same, 4 differ, 3 unknown, 0 could not run.")
		end)

		for switch, found in { [false] = { "0, 0", "no event" }, [true] = { "40, 0", "End processed" } } do
			it(`reports the unknown without judging: {found[2]}`, function()
				local _, expectLine = runCheck({ deltaWhileUnlocked = switch, endsOnTextBox = switch })
				local middle = "| Keywire assumes: nothing | engine:"
				expectLine(`UNKNOWN | Delta of an unlocked mouse, moved 40 pixels right {middle} {found[1]}`)
				expectLine(`UNKNOWN | A held key, as a TextBox takes focus {middle} {found[2]}`)
			end)
		end

		it("goes on past a call that throws", function()
			local last = runCheck({}, function(virtual)
				virtual.SendPointerAction = function()
					error("over CoreGui")
				end
				return virtual
			end)
			expect(last).to.equal("Done: 19 same, 0 differ, 3 unknown, 1 could not run.")
		end)

		it("says so when there is no VirtualInput", function()
			local last = runCheck({}, function()
				return nil
			end)
			expect(last).to.equal("Done: VirtualInput is not available here, so nothing was checked.")
		end)
	end)
end
