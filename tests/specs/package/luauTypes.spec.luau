local fs = require("@lune/fs")
local serde = require("@lune/serde")
local runTool = require("../../support/runTool")
local support = require("../../support")

-- Each is a file of types/, a pattern, what replaces it, and what must then be reported.
local PLANTED = {
	["a missing export"] = { "module", "\tcreateCodec:[^\n]*", "", "Keywire: Luau lacks createCodec" },
	["a missing type"] = { "prompts", "type HintCorner", "type Corner", "Luau lacks the type HintCorner" },
	["a renamed method"] = { "network", "emitAll:", "emitEach:", "server: TypeScript lacks emitEach" },
	["a missing config key"] = { "inputConfig", "\tmodal:[^\n]*", "", "Luau lacks modal" },
	["a renamed option"] = { "inputHandle", "realTime", "live", "replay(2): Luau lacks realTime" },
	["a renamed event field"] = { "inputEvents", "heldFor", "held", "ActionEvent: Luau lacks heldFor" },
	["a renamed result field"] = { "rebinding", "label", "text", "CaptureResult: Luau lacks label" },
	["a shorter union"] = { "network", '| "flood"', "", 'Luau lacks "flood"' },
	["a method with no self"] = { "common", "self: Connection", "", "only one takes a colon" },
}

local function compareAll()
	local folders = { "types" }
	for name, plant in PLANTED do
		local folder = `build/plantedTypes/{name}`
		fs.writeDir(folder)
		fs.copy("types", folder, true)
		local file = `{folder}/{plant[1]}.luau`
		fs.writeFile(file, (string.gsub(fs.readFile(file), plant[2], plant[3], 1)))
		table.insert(folders, folder)
	end
	local result = runTool("tools/luauTypes/compare.ts", folders)
	fs.removeDir("build/plantedTypes")
	assert(result.ok, result.stderr)
	return serde.decode("json", result.stdout)
end

return function()
	local differences
	local function report(folder)
		differences = differences or compareAll()
		return table.concat(differences[folder], "\n")
	end

	describe("the Luau types", function()
		it("name what the TypeScript declarations name", function()
			assert(report("types") == "", `types/ differs from src/index.ts:\n{report("types")}`)
		end)

		for name, plant in PLANTED do
			it(`are found to differ by {name}`, function()
				local found = report(`build/plantedTypes/{name}`)
				assert(string.find(found, plant[4], 1, true), `expected {plant[4]}, got:\n{found}`)
			end)
		end

		it("are in the entry module, and type what it returns", function()
			local entry = fs.readFile("out/init.luau")
			for _, name in fs.readDir("types") do
				assert(string.find(entry, fs.readFile(`types/{name}`), 1, true), `{name} is missing`)
			end
			support.expectSame(string.match(entry, "([^\n]+)\n*$"), "return (exports :: any) :: Keywire")
		end)
	end)
end
