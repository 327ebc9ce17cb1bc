--!strict
-- Holds a file's configs. Running a module is a call of its own, so that it has a time limit of its own.

local findCommand = require("../findCommand")
local isNetworkConfig = require("../isNetworkConfig")
local toPlain = require("../toPlain")

type Found = { name: string, kind: string, config: { [any]: any }, isWhole: boolean }

local configs: { Found } = {}

local function keep(field: string, value: string): { Found }
	local kept = {}
	for _, found in configs do
		if (found :: any)[field] == value then
			table.insert(kept, found)
		end
	end
	return kept
end

local function listNames(): string
	local names = {}
	for index, found in configs do
		names[index] = `"{found.name}"`
	end
	return table.concat(names, ", ")
end

local function choose(name: string | false): { Found }
	local chosen = if name then keep("name", name) else configs
	return if #chosen > 0 then chosen else error(`has no config named "{name}". It has {listNames()}.`, 0)
end

local function pass(found: Found, command: string, ...: any): any
	local result = findCommand(command)(found.config, ...)
	return { name = found.name, kind = found.kind, isWhole = found.isWhole, result = result }
end

local commands = { toPlain = toPlain }

--- For a caller that wants only the names and kinds.
function commands.skip() end

function commands.take(config: { [any]: any })
	local kind = if isNetworkConfig(config) then "network" else "input"
	configs = { { name = kind, kind = kind, config = config, isWhole = true } }
end

function commands.run(source: string)
	configs = require("../runModule")(source)
end

--- Calls another command with each config, or with the one that has this name.
function commands.passEach(name: string | false, command: string, ...: any): { any }
	local results = {}
	for index, found in choose(name) do
		results[index] = pass(found, command, ...)
	end
	return results
end

function commands.passOne(name: string | false, preferred: string | false, command: string, ...: any): any
	local chosen = choose(name)
	if #chosen > 1 and preferred then
		chosen = keep("kind", preferred)
	end
	if #chosen ~= 1 then
		error(`holds several configs: {listNames()}. Choose one with --config.`, 0)
	end
	return pass(chosen[1], command, ...)
end

return commands
