-- Takes the arguments of Studio's command line, and does the same in the headless place. It adds the parts of the engine
-- that only the built place uses, and so runs in a process of its own.
local Enum = require("../place/types/Enum")
local Node = require("../place/tree/Node")
local Place = require("../place")
local classes = require("../place/tree/classes")
local createVirtualInput = require("./createVirtualInput")
local fs = require("@lune/fs")
local process = require("@lune/process")

local PATIENCE_SECONDS = 1200
local MESSAGE_TYPES = { print = "MessageOutput", warning = "MessageWarning", error = "MessageError" }

local function argument(flag)
	return process.args[assert(table.find(process.args, flag), `{flag} is missing`) + 1]
end

local logs, virtualCalls = {}, {}
local StudioTestService, session = {}, {}

local getService = classes.get("DataModel").members.GetService
local getOwnService = getService.call
function getService.call(dataModel, name)
	if name == "LogService" then
		local realm = Node.of(dataModel).realm
		logs[realm.name] = logs[realm.name] or realm:create("BindableEvent")
		return { MessageOut = logs[realm.name].Event }
	end
	return if name == "StudioTestService" then StudioTestService else getOwnService(dataModel, name)
end

classes.get("UserInputService").members.CreateVirtualInput = {
	kind = "method",
	call = function(service)
		return createVirtualInput(Node.of(service).realm, virtualCalls)
	end,
}

--- Roblox logs the error of a module, and throws this in its place.
local function hideModuleErrors(globals)
	local requireModule = globals.require
	function globals.require(module)
		local ok, value = pcall(requireModule, module)
		if not ok then
			globals.warn(value)
			error("Requested module experienced an error while loading", 0)
		end
		return value
	end
end

function StudioTestService.GetTestArgs()
	return session.args
end

function StudioTestService.EndTest(_, value)
	session.ended, session.value = true, value
end

function StudioTestService.ExecutePlayModeAsync(_, args)
	session.args = args
	local place = Place.new({
		project = argument("--localPlaceFile"),
		studio = true,
		start = false,
		latency = 0.02,
		onOutput = function(kind, text, realmName)
			print(`[{realmName}] {text}`)
			if logs[realmName] then
				logs[realmName]:Fire(text, Enum.MessageType[MESSAGE_TYPES[kind]])
			end
		end,
	})
	hideModuleErrors(place.server.globals)
	place:start()
	place:join("Player1")
	place:waitUntil(function()
		while virtualCalls[1] do
			table.remove(virtualCalls, 1)()
		end
		return session.ended
	end, PATIENCE_SECONDS)
	return session.value
end

assert(argument("--task") == "RunScript", "the only task is RunScript")
local lines = {}
Place.new({
	project = argument("--localPlaceFile"),
	edit = "solo",
	onOutput = function(_, text)
		table.insert(lines, text)
	end,
}).server
	:run(fs.readFile(argument("--runScriptFile")))
fs.writeFile(argument("--outputFile"), table.concat(lines, "\n"))
