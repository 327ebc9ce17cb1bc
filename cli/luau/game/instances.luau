--!strict
-- The project's Instances. A child that the project lacks is stood in for, since the running game may have it.

local ask = require("../ask")
local newUserdata = require("../engine/newUserdata")

--- Without an `id` it is not in the project.
export type Node = { id: number?, name: string, className: string, parent: Node?, known: { [string]: Node }? }

local instances = { isClient = false }

local byId: { [number]: Node } = {}
local nodeOf: { [any]: Node } = {}
local instanceOf: { [Node]: any } = {}
local methods: { [string]: (Node, ...any) -> ...any } = {}

--- The one node for what the project has shown.
function instances.adopt(shown: any): Node
	local id = shown.id
	byId[id] = byId[id]
		or {
			id = id,
			name = shown.name,
			className = shown.className,
			parent = shown.parent and instances.adopt(shown.parent),
		}
	return byId[id]
end

local function findChild(node: Node, name: string): Node?
	local shown = node.id and ask("children", node.id, name)[1]
	return shown and instances.adopt(shown)
end

function instances.child(node: Node, name: string): Node
	local known = node.known or {}
	node.known = known
	known[name] = known[name] or findChild(node, name) or { name = name, className = "Instance", parent = node }
	return known[name]
end

function instances.fullName(node: Node): string
	local parent = node.parent
	return if parent and parent.className ~= "DataModel" then `{instances.fullName(parent)}.{node.name}` else node.name
end

function instances.nodeOf(value: unknown): Node?
	return nodeOf[value]
end

local function nothing() end

function instances.wrap(node: Node?): any
	if node == nil or instanceOf[node] then
		return node and instanceOf[node]
	end
	local self, assigned = node :: Node, {}
	local metamethods = {
		__newindex = function(_: unknown, key: string, value: unknown)
			assigned[key] = value
		end,
		__call = function()
			return instances.wrap(instances.child(self, "()"))
		end,
		__iter = function()
			return nothing
		end,
		__tostring = function()
			return self.name
		end,
	}
	local instance = newUserdata("Instance", metamethods, function(_: unknown, key: string): any
		if assigned[key] ~= nil then
			return assigned[key]
		elseif key == "Name" or key == "ClassName" then
			return if key == "Name" then self.name else self.className
		elseif key == "Parent" then
			return instances.wrap(self.parent)
		elseif methods[key] then
			return function(_: unknown, ...: any)
				return methods[key](self, ...)
			end
		end
		return instances.wrap(instances.child(self, tostring(key)))
	end)
	instanceOf[self], nodeOf[instance] = instance, self
	return instance
end

function methods.WaitForChild(node, name)
	return instances.wrap(instances.child(node, name))
end

function methods.FindFirstChild(node, name)
	return instances.wrap(if name == "Keywire" then instances.child(node, name) else findChild(node, name))
end

function methods.FindFirstAncestor(node, name)
	local parent = node.parent
	return if parent and parent.name ~= name then methods.FindFirstAncestor(parent, name) else instances.wrap(parent)
end

function methods.GetChildren(node)
	local children = {}
	for index, shown in if node.id then ask("children", node.id) else {} do
		children[index] = instances.wrap(instances.adopt(shown))
	end
	return children
end

function methods.GetDescendants(node)
	local all = {}
	for _, child in methods.GetChildren(node) do
		table.insert(all, child)
		local below = methods.GetDescendants(nodeOf[child])
		table.move(below, 1, #below, #all + 1, all)
	end
	return all
end

function methods.IsA(node, className)
	-- The class of one that is not in the project is unknown, so it passes as the GuiButton that a binding wants.
	return className == node.className or className == "Instance" or node.className == "Instance"
end

function methods.IsClient()
	return instances.isClient
end

function methods.IsServer()
	return not instances.isClient
end

function methods.IsStudio()
	return false
end

function methods.GetAttribute()
	return nil
end

function methods.GetPlayers()
	return {}
end

methods.GetService = methods.WaitForChild
methods.GetFullName = instances.fullName

return instances
