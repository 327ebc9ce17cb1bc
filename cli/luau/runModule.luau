--!strict
-- Runs a user's config module, with Luau's libraries and Roblox's plain values but no game.

local vm = require("@vm")

local ADVICE = "Keep the config in a module that only returns a table, and require that from your game."

local LIBRARIES = "assert bit32 buffer coroutine error getmetatable ipairs math next os pairs pcall rawequal rawget "
	.. "rawlen rawset select setmetatable string table tonumber tostring type unpack utf8 vector xpcall Enum Vector2 Vector3"

local ENGINE_ONLY = "game script workspace task wait Instance BrickColor CFrame Color3 ColorSequence NumberRange "
	.. "NumberSequence UDim UDim2"

local function ignore() end

local function refuseRequire()
	error(`the command cannot follow a require. {ADVICE}`, 2)
end

local function newEnvironment(): any
	local globals = getfenv()
	local environment: { [string]: any } = { print = ignore, warn = ignore, _G = {} }
	for name in LIBRARIES:gmatch("%S+") do
		environment[name] = globals[name]
	end
	return setmetatable(environment, {
		__index = function(_, name: string)
			if name == "game" or name == "script" or name == "workspace" then
				error(
					`"{name}" exists only in Roblox, so the command cannot follow a require or reach the game. {ADVICE}`,
					2
				)
			elseif table.find(ENGINE_ONLY:split(" "), name) then
				error(
					`"{name}" exists only in Roblox. Of its values, a config here can use Enum, Vector2 and Vector3.`,
					2
				)
			end
		end,
	})
end

--- The table that `source` returns. An error starts with `config:<line>:` where it has a line.
return function(source: string): { [any]: any }
	local chunk = vm.compile("config", source)
	if type(chunk) == "string" then
		error(chunk, 0)
	end
	local thread = coroutine.create(setfenv(chunk, newEnvironment()))
	local ok, config = coroutine.resume(thread, refuseRequire, typeof)
	if not ok then
		error(config, 0)
	elseif coroutine.status(thread) ~= "dead" then
		error("yields before it returns its config.", 0)
	elseif type(config) ~= "table" or #config > 0 then
		local got = if type(config) == "table" then "a list" else require("@keywire/common/describe").describe(config)
		error(`expected the module to return a config table, got {got}.`, 0)
	end
	return config
end
