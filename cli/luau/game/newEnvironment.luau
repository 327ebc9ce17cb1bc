--!strict
-- The globals of a user's modules: Luau's libraries, Roblox's datatypes, and stand-ins for the rest.

local datatypes = require("../engine/datatypes")
local instances = require("./instances")
local standIn = require("./standIn")

local LIBRARIES = "assert bit32 buffer coroutine error gcinfo getmetatable ipairs math newproxy next os pairs pcall "
	.. "rawequal rawget rawlen rawset select setmetatable string table tonumber tostring type unpack utf8 vector xpcall "
	.. "Enum Vector2 Vector3 _VERSION"

local STOOD_IN = "Axes Content DateTime Faces Font OverlapParams PhysicalProperties Random Ray RaycastParams Rect "
	.. "Region3 TweenInfo Vector2int16 Vector3int16"

--- A wait returns at once. One that comes this often is in a loop, and stops its thread.
local MOST_WAITS = 100

local function ignore() end

return function(game: instances.Node): { [string]: any }
	local waits = 0
	local function wait(seconds: number?): number
		waits += 1
		if waits > MOST_WAITS then
			coroutine.yield()
		end
		return seconds or 0
	end

	local function later(): thread
		return coroutine.create(ignore)
	end

	local globals = getfenv()
	local environment: { [string]: any } = table.clone(datatypes)
	for name in LIBRARIES:gmatch("%S+") do
		environment[name] = globals[name]
	end
	for name in STOOD_IN:gmatch("%S+") do
		environment[name] = standIn(name)
	end
	environment.print, environment.warn = ignore, ignore
	environment.tick, environment.time = os.clock, os.clock
	environment.wait, environment.spawn, environment.delay = wait, ignore, ignore
	environment.task = { wait = wait, spawn = globals.task.spawn, defer = later, delay = later, cancel = ignore }
	environment.debug = { traceback = debug.traceback, info = debug.info, profilebegin = ignore, profileend = ignore }
	environment.shared = {}
	environment.game = instances.wrap(game)
	environment.workspace = instances.wrap(instances.child(game, "Workspace"))
	environment.Instance = {
		new = function(className: string)
			return instances.wrap({ name = className, className = "Instance" })
		end,
	}
	return environment
end
