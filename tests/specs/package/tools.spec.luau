local fs = require("@lune/fs")
local runTool = require("../../support/runTool")

local SCRATCH = "build/tools-spec"

local function emptyScratch()
	if fs.isDir(SCRATCH) then
		fs.removeDir(SCRATCH)
	end
	fs.writeDir(SCRATCH)
end

return function()
	beforeEach(emptyScratch)
	afterAll(function()
		fs.removeDir(SCRATCH)
	end)

	describe("the Lune launcher", function()
		it("passes arguments in and the exit code out", function()
			fs.writeFile(`{SCRATCH}/exit.luau`, 'local p = require("@lune/process") p.exit(tonumber(p.args[1]))')
			for code = 0, 2 do
				expect(runTool("tools/lune.ts", { "run", `{SCRATCH}/exit.luau`, tostring(code) }).code).to.equal(code)
			end
		end)
	end)

	describe("the build", function()
		it("refuses a module that needs the roblox-ts runtime", function()
			-- A checkout of its own, so that the out/ under test stays as it is.
			fs.writeDir(`{SCRATCH}/node_modules`)
			for _, path in { "tools", "package.json", "tsconfig.json", "node_modules/@rbxts" } do
				fs.copy(path, `{SCRATCH}/{path}`)
			end
			fs.writeDir(`{SCRATCH}/src`)
			fs.writeFile(`{SCRATCH}/src/index.ts`, "export async function later() {}")

			local result = runTool(`{SCRATCH}/tools/build/main.ts`)
			expect(result.ok).to.equal(false)
			local said = result.stdout .. result.stderr
			assert(string.find(said, "out/init%.luau:%d+ needs the roblox%-ts runtime %(TS%.async%)"), said)
		end)
	end)
end
