-- The engine's side of an Instance. Scripts hold `node.instance`, a userdata whose metatable is the node, so the two
-- are collected together and an Instance is always the same object.
local Signal = require("../runtime/Signal")
local classes = require("./classes")

local Node = {}

--- The node of an Instance, or nil for any other value.
function Node.of(value)
	local node = typeof(value) == "userdata" and getmetatable(value)
	return if type(node) == "table" and node.__type == "Instance" then node else nil
end

function Node.fullName(node)
	local parent = node.parent
	return if parent and parent.parent then `{Node.fullName(parent)}.{node.values.Name}` else node.values.Name
end

function Node.child(node, name)
	for _, child in node.children do
		if child.values.Name == name then
			return child
		end
	end
	return nil
end

--- The node, then its descendants.
function Node.subtree(node, list)
	list = list or {}
	table.insert(list, node)
	for _, child in node.children do
		Node.subtree(child, list)
	end
	return list
end

--- Whether `node` is `ancestor` or lies under it.
function Node.isWithin(node, ancestor)
	while node and node ~= ancestor do
		node = node.parent
	end
	return node ~= nil
end

function Node.signal(node, name)
	node.signals = node.signals or {}
	if node.signals[name] == nil then
		node.signals[name] = Signal.new(node.realm, name)
		if node.class.onSignal then
			node.class.onSignal(node, name, node.signals[name])
		end
	end
	return node.signals[name]
end

function Node.fire(node, name, ...)
	local signal = node.signals and node.signals[name]
	if signal then
		signal:fire(...)
	end
end

function Node.announceChange(node, name, value)
	if node.signals then
		Node.fire(node, `property {name}`)
		if not node.class.isA.ValueBase then
			Node.fire(node, "Changed", name)
		elseif name == "Value" then
			Node.fire(node, "Changed", value)
		end
	end
end

--- Sets a property with no checks, as the engine does.
function Node.set(node, name, value)
	if node.values[name] ~= value then
		node.values[name] = value
		node.realm:onChanged(node, Node.set, name, value)
		Node.announceChange(node, name, value)
		if name == "Name" and node.parent then
			Node.fire(node.parent, "child named", node.instance)
		end
	end
end

function Node.setAttribute(node, name, value)
	node.attributes = node.attributes or {}
	if node.attributes[name] ~= value then
		node.attributes[name] = value
		node.realm:onChanged(node, Node.setAttribute, name, value)
		Node.fire(node, `attribute {name}`)
		Node.fire(node, "AttributeChanged", name)
	end
end

--- Whether a member that belongs to one side can be used here. Edit mode is both.
function Node.isOnSide(node, member)
	if member.side == nil or member.side == node.realm.side then
		return true
	end
	local edit = node.realm.place.options.edit
	return edit == "solo" or edit == "collaborative"
end

local function findMember(node, key)
	local member = node.class.members[key]
	if member and not Node.isOnSide(node, member) then
		error(`{node.className}.{key} can only be used on the {member.side}`, 3)
	end
	return member
end

local function index(instance, key)
	local node = getmetatable(instance)
	local value = node.values[key]
	if value ~= nil then
		return value
	end
	local member = findMember(node, key)
	if member == nil then
		local child = Node.child(node, key)
		if child == nil then
			error(`{key} is not a valid member of {node.className} "{Node.fullName(node)}"`, 2)
		end
		return child.instance
	elseif member.kind == "method" then
		return member.call
	elseif member.kind == "event" then
		return Node.signal(node, key).event
	elseif member.get then
		return member.get(node)
	end
	return classes.initialValue(node.class, key, node.template)
end

local function newIndex(instance, key, value)
	local node = getmetatable(instance)
	local member = findMember(node, key)
	if member == nil or member.kind ~= "property" then
		error(`{key} is not a valid member of {node.className} "{Node.fullName(node)}"`, 2)
	elseif member.readOnly then
		error(`Unable to assign property {key}. Property is read only`, 2)
	end
	value = classes.checkValue(key, member, value)
	if member.type == "Instance" and value ~= nil and getmetatable(value).realm ~= node.realm then
		error(`{key} was given an Instance of {getmetatable(value).realm.name}, in {node.realm.name}`, 2)
	elseif member.set then
		member.set(node, value)
		return
	end
	local known, current = pcall(index, instance, key)
	if not known or current ~= value then
		Node.set(node, key, value)
	end
end

local function toString(instance)
	return getmetatable(instance).values.Name
end

function Node.new(realm, className, name)
	local instance = newproxy(true)
	local node = getmetatable(instance)
	node.__index, node.__newindex, node.__tostring, node.__type = index, newIndex, toString, "Instance"
	node.instance, node.realm, node.className = instance, realm, className
	node.class = classes.get(className) or error(`"{className}" is not a class that Lune knows`)
	node.values, node.children = { Name = name or className }, {}
	if node.class.create then
		node.class.create(node)
	end
	return node
end

--- A parentless, childless node in `realm` with the state of `original`: a node, a snapshot or a blueprint.
function Node.copy(realm, original)
	local node = Node.new(realm, original.className)
	node.values = table.clone(original.values)
	node.attributes = original.attributes and table.clone(original.attributes)
	node.template, node.source = original.template, original.source
	return node
end

--- Parents a new node without telling anyone.
function Node.attach(node, parent)
	node.parent = parent
	table.insert(parent.children, node)
	return node
end

return Node
