-- Reads what Rojo builds into plain trees that any number of places can copy. Each file is built once in a run.
local classes = require("./classes")
local fs = require("@lune/fs")
local process = require("@lune/process")
local roblox = require("@lune/roblox")

local FOLDER = "build/places"
local cache = {}

local function build(project, extension)
	local file = `{FOLDER}/{string.gsub(project, "%W+", "-")}.{extension}`
	fs.writeDir(FOLDER)
	local result = process.exec(process.env.ROJO or "rojo", { "build", project, "--output", file })
	if not result.ok then
		error(`rojo build {project} failed:\n{result.stderr}`, 0)
	end
	return file
end

local function describe(instance, all)
	local class = classes.get(instance.ClassName) or error(`"{instance.ClassName}" is not a class that Lune knows`)
	local attributes = instance:GetAttributes()
	local blueprint = {
		className = instance.ClassName,
		values = { Name = instance.Name },
		attributes = if next(attributes) then attributes else nil,
		source = if class.isA.LuaSourceContainer then instance.Source else nil,
		template = instance,
		children = {},
	}
	table.insert(all, blueprint)
	for index, child in instance:GetChildren() do
		blueprint.children[index] = describe(child, all)
	end
	return blueprint
end

local function linkReferences(blueprint, all)
	for name, member in classes.get(blueprint.className).members do
		if member.type == "Instance" and not member.get then
			local ok, target = pcall(function()
				return blueprint.template[name]
			end)
			for _, other in if ok and target then all else {} do
				if other.template == target then
					blueprint.references = blueprint.references or {}
					blueprint.references[name] = other
				end
			end
		end
	end
end

local function load(path, isPlace)
	if cache[path] == nil then
		local file = if string.find(path, "%.json$") then build(path, if isPlace then "rbxl" else "rbxm") else path
		local bytes, all = fs.readFile(file), {}
		local root = if isPlace then roblox.deserializePlace(bytes) else roblox.deserializeModel(bytes)[1]
		cache[path] = describe(root, all)
		for _, blueprint in all do
			linkReferences(blueprint, all)
		end
	end
	return cache[path]
end

return {
	ofPlace = function(path)
		return load(path, true)
	end,
	ofModel = function(path)
		return load(path, false)
	end,
}
