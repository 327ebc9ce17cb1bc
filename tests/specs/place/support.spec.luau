local runSpec = require("../../support/runSpec")
local support = require("../../support")
local expectError, expectSame = support.expectError, support.expectSame

return function()
	describe("expectSame", function()
		it("compares buffers by content, and NaN as equal", function()
			expectSame({ buffer.fromstring("ab"), 0 / 0 }, { buffer.fromstring("ab"), 0 / 0 })
			expectError(function()
				expectSame(buffer.fromstring("a"), buffer.fromstring("b"))
			end, "expected buffer(1: 62), got buffer(1: 61)")
		end)

		it("gives the path to a changed, a missing or an extra value", function()
			local cases = {
				['value.list[2]: expected 2, got "2"'] = { list = { 1, "2" } },
				["value.list[2]: expected 2, got nil"] = { list = { 1 } },
				["value.more: expected nil, got false"] = { list = { 1, 2 }, more = false },
			}
			for message, actual in cases do
				expectError(function()
					expectSame(actual, { list = { 1, 2 } })
				end, message)
			end
		end)

		it("has a tolerant form", function()
			support.expectNear({ support.Vector2.new(1, 2.01) }, { support.Vector2.new(1, 2) }, 0.1)
			expectError(function()
				support.expectNear(support.Vector2.new(1, 2.2), support.Vector2.new(1, 2), 0.1)
			end, "expected Vector2(1, 2)")
		end)
	end)

	describe("expectError", function()
		it("fails on no error, and on another error", function()
			expect(pcall(expectError, function() end, "a.c")).to.equal(false)
			expect(pcall(expectError, function()
				error("abc")
			end, "a.c")).to.equal(false)
		end)
	end)

	describe("random", function()
		it("repeats for a seed, and covers a range to both ends", function()
			expectSame(support.random(3):bytes(16), support.random(3):bytes(16))
			expect(support.random(3):number()).never.to.equal(support.random(4):number())
			local random, seen = support.random(1), {}
			for _ = 1, 100 do
				seen[random:integer(1, 3)] = true
			end
			expectSame(seen, { true, true, true })
		end)
	end)

	describe("the runner", function()
		local function outcomeOf(source)
			local outcome = runSpec("sample", function()
				return require("@lune/luau").load(`local task = ... return function() {source} end`)(support.task)
			end, 0.05)
			return { outcome.passed, #outcome.failures }
		end

		it("counts passes and failures", function()
			expectSame(outcomeOf("it('a', function() end) it('b', function() error('no') end)"), { 1, 1 })
		end)

		it("fails only the test that left an error in another thread", function()
			expectSame(outcomeOf("it('a', function() task.defer(error, 'no') end) it('b', function() end)"), { 1, 1 })
		end)

		it("fails a spec that does not load, has no tests, or never ends", function()
			for _, source in { "((", "error('no')", "describe('a', function() error('no') end)", "" } do
				expectSame(outcomeOf(source), { 0, 1 }, source)
			end
			expectSame(outcomeOf("it('a', function() coroutine.yield() end)"), { 0, 1 })
		end)
	end)
end
