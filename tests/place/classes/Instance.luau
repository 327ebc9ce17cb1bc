local Node = require("../tree/Node")
local hierarchy = require("../tree/hierarchy")
local output = require("../output")
local typeOf = require("../types/typeOf")

local NOT_ATTRIBUTES = { table = true, ["function"] = true, thread = true, buffer = true, Instance = true }
local INFINITE_YIELD_SECONDS = 5

local methods = {}

local function instancesOf(nodes)
	local instances = table.create(#nodes)
	for index, node in nodes do
		instances[index] = node.instance
	end
	return instances
end

local function descendantsOf(node)
	local nodes = Node.subtree(node)
	table.remove(nodes, 1)
	return nodes
end

local MATCHERS = {
	[""] = function(node, name)
		return node.values.Name == name
	end,
	OfClass = function(node, className)
		return node.className == className
	end,
	WhichIsA = function(node, className)
		return node.class.isA[className]
	end,
}

for suffix, matches in MATCHERS do
	methods[`FindFirstChild{suffix}`] = function(node, wanted, recursive)
		assert(wanted ~= nil, "Argument 1 missing or nil")
		for _, child in if recursive then descendantsOf(node) else node.children do
			if matches(child, wanted) then
				return child.instance
			end
		end
		return nil
	end
	methods[`FindFirstAncestor{suffix}`] = function(node, wanted)
		local ancestor = node.parent
		while ancestor and not matches(ancestor, wanted) do
			ancestor = ancestor.parent
		end
		return ancestor and ancestor.instance
	end
end

function methods.WaitForChild(node, name, timeout)
	assert(name ~= nil, "Argument 1 missing or nil")
	local child = Node.child(node, name)
	if child then
		return child.instance
	end
	local task, thread = node.realm.globals.task, coroutine.running()
	local connection, timer
	local function finish(found)
		connection:Disconnect()
		if coroutine.status(thread) == "suspended" then
			task.defer(thread, found)
		end
	end
	timer = task.delay(timeout or INFINITE_YIELD_SECONDS, function()
		if timeout then
			finish(nil)
		elseif coroutine.status(thread) == "suspended" then
			output.write(
				node.realm,
				"warning",
				`Infinite yield possible on '{Node.fullName(node)}:WaitForChild("{name}")'`
			)
		end
	end)
	connection = Node.signal(node, "child named").event:Connect(function(added)
		if added.Name == name then
			task.cancel(timer)
			finish(added)
		end
	end)
	return coroutine.yield()
end

function methods.GetChildren(node)
	return instancesOf(node.children)
end

function methods.GetDescendants(node)
	return instancesOf(descendantsOf(node))
end

function methods.IsA(node, className)
	return node.class.isA[className] == true
end

function methods.IsDescendantOf(node, ancestor)
	return Node.isWithin(node.parent, Node.of(ancestor))
end

function methods.IsAncestorOf(node, descendant)
	local other = Node.of(descendant)
	return other ~= nil and Node.isWithin(other.parent, node)
end

methods.GetFullName = Node.fullName
methods.Destroy = hierarchy.destroy

function methods.ClearAllChildren(node)
	for _, child in table.clone(node.children) do
		hierarchy.destroy(child)
	end
end

function methods.Clone(node)
	return if node.values.Archivable == false then nil else hierarchy.clone(node.realm, node).instance
end

function methods.GetAttribute(node, name)
	return node.attributes and node.attributes[name]
end

function methods.GetAttributes(node)
	return table.clone(node.attributes or {})
end

function methods.SetAttribute(node, name, value)
	if type(name) ~= "string" or #name > 100 or not string.find(name, "^[%w_]+$") or string.find(name, "^RBX") then
		error(`"{name}" is not a valid attribute name`, 3)
	elseif NOT_ATTRIBUTES[typeOf(value)] then
		error(`{typeOf(value)} is not a supported attribute type`, 3)
	end
	Node.setAttribute(node, name, value)
end

function methods.AddTag(node, tag)
	node.tags = node.tags or {}
	node.tags[tag] = true
end

function methods.HasTag(node, tag)
	return node.tags ~= nil and node.tags[tag] == true
end

function methods.RemoveTag(node, tag)
	if node.tags then
		node.tags[tag] = nil
	end
end

function methods.GetAttributeChangedSignal(node, name)
	return Node.signal(node, `attribute {name}`).event
end

function methods.GetPropertyChangedSignal(node, name)
	local member = node.class.members[name]
	if member == nil or member.kind ~= "property" then
		error(`{name} is not a valid property name.`, 3)
	elseif not Node.isOnSide(node, member) then
		error(`{node.className}.{name} can only be used on the {member.side}`, 3)
	end
	return Node.signal(node, `property {name}`).event
end

local Parent = { type = "Instance" }

function Parent.get(node)
	return node.parent and node.parent.instance
end

function Parent.set(node, instance)
	local parent = Node.of(instance)
	if node.destroyed and parent then
		error(`The Parent property of {node.values.Name} is locked`, 3)
	elseif Node.isWithin(parent, node) then
		error(`Attempt to set parent of {Node.fullName(node)} would result in circular reference`, 3)
	end
	hierarchy.move(node, parent)
end

return {
	methods = methods,
	properties = {
		Parent = Parent,
		Archivable = { default = true },
		ClassName = {
			readOnly = true,
			get = function(node)
				return node.className
			end,
		},
	},
	events = {
		"AncestryChanged",
		"AttributeChanged",
		"Changed",
		"ChildAdded",
		"ChildRemoved",
		"DescendantAdded",
		"DescendantRemoving",
		"Destroying",
	},
}
