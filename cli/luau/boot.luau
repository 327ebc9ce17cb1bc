--!strict
-- The first chunk of the VM. Gives it modules and the few globals of Roblox, and returns what runs a request.

type Chunk = (...any) -> any

type Compile = (name: string, source: string) -> Chunk | string

local compileModule: (name: string) -> Chunk | string, compile: Compile, answer: (string, string) -> string, keepPiece: (string) -> number =
	...

local typeNames: { [any]: string } = setmetatable({}, { __mode = "k" }) :: any

local function engineTypeof(value: unknown): string
	return if type(value) == "userdata" then typeNames[value] or "userdata" else typeof(value)
end

-- No place is here, so a service is only missed when it is read.
local loaded: { [string]: any } = {
	["@keywire/vendor/services"] = {},
	["@vm"] = { compile = compile, answer = answer, keepPiece = keepPiece, typeNames = typeNames },
}

local function load(name: string): any
	if loaded[name] == nil then
		local chunk = compileModule(name)
		if type(chunk) == "string" then
			error(chunk, 0)
		end
		loaded[name] = (chunk :: Chunk)(load, engineTypeof) or false
	end
	return loaded[name]
end

local globals = getfenv()
globals.warn = load("@cli/host").warn
globals.task = load("@cli/engine/task")
globals.Vector2 = load("@cli/engine/vectors").Vector2
globals.Vector3 = load("@cli/engine/vectors").Vector3
globals.Enum = load("@cli/engine/Enum")
for name, datatype in load("@cli/engine/datatypes") do
	globals[name] = datatype
end

local decodeJson, encodeJson = load("@cli/decodeJson"), load("@cli/encodeJson")
local findCommand = load("@cli/findCommand")

local function run(json: string): string
	local request = decodeJson(json)
	return encodeJson((findCommand(request.command)(table.unpack(request.args, 1, request.count))))
end

return function(json: string): (boolean, string)
	local ok, result = pcall(run, json)
	return ok, if ok then result else encodeJson(tostring(result))
end
