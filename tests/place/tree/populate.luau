local Node = require("./Node")
local blueprint = require("./blueprint")
local hierarchy = require("./hierarchy")

local SCRIPT_CLASSES = { server = "Script", client = "LocalScript" }
local CONTAINERS =
	{ "Players", "ReplicatedFirst", "ReplicatedStorage", "ServerScriptService", "ServerStorage", "StarterGui" }

local function ensure(parent, className, name)
	return Node.child(parent, name) or Node.attach(Node.new(parent.realm, className, name), parent)
end

local function insert(game, names, node)
	node.values.Name = table.remove(names)
	local parent = game
	for depth, name in names do
		parent = ensure(parent, if depth == 1 then name else "Folder", name)
	end
	Node.attach(node, parent)
end

local function sortedPaths(byPath)
	local paths = {}
	for path in byPath do
		table.insert(paths, path)
	end
	table.sort(paths)
	return paths
end

--- Builds the server's DataModel from the options `project`, `mounts` and `scripts`.
return function(realm, options)
	local game = hierarchy.clone(realm, blueprint.ofPlace(options.project))
	ensure(game, "Workspace", "Workspace")
	for _, name in CONTAINERS do
		ensure(game, name, name)
	end
	for _, name in { "StarterPlayerScripts", "StarterCharacterScripts" } do
		ensure(ensure(game, "StarterPlayer", "StarterPlayer"), name, name)
	end

	for _, path in sortedPaths(options.mounts) do
		insert(game, string.split(path, "."), hierarchy.clone(realm, blueprint.ofModel(options.mounts[path])))
	end
	for _, path in sortedPaths(options.scripts) do
		local names = string.split(path, ".")
		local className = SCRIPT_CLASSES[names[#names]]
		if className then
			table.remove(names)
		end
		local node = Node.new(realm, className or "ModuleScript")
		node.source = options.scripts[path]
		insert(game, names, node)
	end
	return game
end
