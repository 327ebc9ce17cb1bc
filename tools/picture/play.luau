-- Usage: play.luau <file> [scene] [size]. Writes the shots to the file as JSON.
local fs = require("@lune/fs")
local playScene = require("./playScene")
local process = require("@lune/process")
local scenes = require("./scenes")
local screens = require("./screens")
local serde = require("@lune/serde")
local stdio = require("@lune/stdio")

local function choose(kind, all, wanted)
	local names = {}
	for name in all do
		table.insert(names, name)
	end
	table.sort(names)
	if wanted == nil or wanted == "all" then
		return names
	elseif all[wanted] == nil then
		stdio.ewrite(`There is no {kind} called "{wanted}". Choose from all, {table.concat(names, ", ")}.\n`)
		process.exit(1)
	end
	return { wanted }
end

local shots = {}
for _, scene in choose("scene", scenes, process.args[2]) do
	for _, size in choose("size", screens, process.args[3]) do
		for _, shot in playScene(scenes[scene], screens[size]) do
			shot.name = `{scene}-{shot.name}-{size}`
			table.insert(shots, shot)
		end
	end
end
fs.writeFile(process.args[1], serde.encode("json", shots))
