local groupScenes = require("../../docs/groupScenes")
local readSamples = require("../../docs/readSamples")
local runScene = require("../../docs/runScene")
local support = require("../../support")

local function block(code, options)
	return `{if options then `<!-- sample: {options} -->` else "Some words."}\n\`\`\`luau\n{code}\n\`\`\``
end

local function runPage(...)
	local scenes = groupScenes(readSamples("page.md", table.concat({ ... }, "\n")))
	for _, scene in scenes do
		runScene(scene)
	end
	return #scenes
end

local function expectFailure(text, ...)
	local blocks = { ... }
	support.expectError(function()
		runPage(table.unpack(blocks))
	end, text)
end

return function()
	describe("a page's samples", function()
		it("fail at the page's own line number", function()
			expectFailure(":7: broken", block("local _ = Keywire"), block('error("broken")'))
		end)

		it("fail on bad syntax, a late error, or a wait that never ends", function()
			expectFailure("Expected identifier", block("local = 1"))
			expectFailure("late", block('task.delay(0.5, error, "late")'))
			expectFailure("still waiting", block("coroutine.yield()"))
		end)

		it("warn only when they say so", function()
			expect(runPage(block('warn("careful")', "warns"))).to.equal(1)
			expectFailure("unexpected warning: careful", block('warn("careful")'))
			expectFailure("expected a warning", block("print(1)", "warns"))
		end)

		it("run on the side that they name", function()
			local onServer = 'assert(game:GetService("RunService"):IsServer(), "on the client")'
			expect(runPage(block(onServer, "server"))).to.equal(1)
			expectFailure("on the client", block(onServer))
		end)

		it("see earlier locals only when they continue", function()
			local first, second = "local coins = 3", 'assert(coins == 3, "no coins")'
			expect(runPage(block(first), block(second, "continue"))).to.equal(1)
			expectFailure("no coins", block(first), block(second))
			expectFailure("no earlier server sample", block(first), block(second, "server continue"))
		end)

		it("share a place when they require the same module", function()
			local scenes = runPage(
				block('return "Raised"', "module Flag"),
				block('Instance.new("Folder", ReplicatedStorage).Name = require(ReplicatedStorage.Flag)', "server"),
				block("ReplicatedStorage:WaitForChild(require(ReplicatedStorage.Flag))"),
				block('assert(not ReplicatedStorage:FindFirstChild("Raised"))')
			)
			expect(scenes).to.equal(2)
		end)

		it("run a module that nothing requires", function()
			expectFailure("broken", block('error("broken")', "module Unused"))
		end)

		it("refuse a misspelt option and an open block", function()
			expectFailure('page.md:2: unknown sample option "sever"', block("print(1)", "sever"))
			expectFailure("page.md:1: this code block is never closed", "```luau\nprint(1)")
		end)
	end)
end
