local fs = require("@lune/fs")
local luau = require("@lune/luau")

local FOLDER = "node_modules/@rbxts/testez/src"

-- TestEZ's core is one flat folder, so `script.Parent.Name` need only give the name.
local script = {
	Parent = setmetatable({}, {
		__index = function(_, name)
			return name
		end,
	}),
}

local modules = {}

--- Returns one of TestEZ's modules, such as "TestRunner".
local function loadTestEZ(name)
	if modules[name] == nil then
		local source = `local script, require = ... {fs.readFile(`{FOLDER}/{name}.lua`)}`
		modules[name] = luau.load(source, { debugName = `=TestEZ.{name}` })(script, loadTestEZ)
	end
	return modules[name]
end

return loadTestEZ
