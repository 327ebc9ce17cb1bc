-- What each class of Instance has: Lune's reflected properties, plus what a definition adds.
--
-- A definition may hold `methods` (given the Node), `events` (names), `properties` ({ default, type, readOnly, get, set }),
-- `side` or `sides` ("client" or "server", for all its members or by name), and the hooks `create`, `beforeMove`,
-- `afterMove` and `onSignal`.
local Enum = require("../types/Enum")
local roblox = require("@lune/roblox")
local typeOf = require("../types/typeOf")

local classes = {}

local database = roblox.getReflectionDatabase()
local definitions, resolved = {}, {}

local HOOKS = { "create", "beforeMove", "afterMove", "onSignal" }
local TYPE_NAMES = {
	Bool = "boolean",
	ContentId = "string",
	Float32 = "number",
	Float64 = "number",
	Int32 = "number",
	Int64 = "number",
	Ref = "Instance",
	String = "string",
}

function classes.define(className, definition)
	definitions[className] = definition
end

local function addReflected(members, reflected)
	for name, property in reflected.Properties do
		local access = property.Scriptability
		if access ~= "None" and name ~= "Source" then
			local typeName = TYPE_NAMES[property.Datatype] or property.Datatype
			members[name] = { kind = "property", type = typeName, readOnly = access == "Read", reflected = true }
		end
	end
end

local function addDefined(members, className, definition)
	local function add(name, member)
		member.side = definition.sides and definition.sides[name] or definition.side
		members[name] = member
	end
	for name, property in definition.properties or {} do
		local member = table.clone(property)
		local typeName = typeOf(property.default)
		member.kind = "property"
		member.type = property.type or (if typeName == "EnumItem" then `Enum.{property.default.EnumType}` else typeName)
		add(name, member)
	end
	for _, name in definition.events or {} do
		add(name, { kind = "event" })
	end
	for name, method in definition.methods or {} do
		local function call(self, ...)
			if typeOf(self) ~= "Instance" then
				error(`Expected ':' not '.' calling member function {name} of {className}`, 2)
			end
			return method(getmetatable(self), ...)
		end
		add(name, { kind = "method", call = call })
	end
end

--- Returns nil for a name that is no class.
function classes.get(className)
	if resolved[className] then
		return resolved[className]
	end
	local reflected = database:GetClass(className)
	if reflected == nil then
		return nil
	end
	local base = reflected.Superclass and classes.get(reflected.Superclass) or { members = {}, isA = {} }
	local definition = definitions[className] or {}
	local class = {
		name = className,
		members = table.clone(base.members),
		isA = table.clone(base.isA),
		creatable = not table.find(reflected.Tags, "NotCreatable") and not table.find(reflected.Tags, "Service"),
	}
	class.isA[className] = true
	for _, hook in HOOKS do
		class[hook] = definition[hook] or base[hook]
	end
	addReflected(class.members, reflected)
	addDefined(class.members, className, definition)
	resolved[className] = class
	return class
end

--- A property that nothing has set: from the Lune Instance that was loaded, or else from a new one of the class.
function classes.initialValue(class, name, template)
	local member = class.members[name]
	if member.type == "Instance" then
		return nil
	elseif not member.reflected and template == nil then
		return member.default
	end
	class.blank = class.blank or roblox.Instance.new(class.name)
	local ok, value = pcall(function()
		return (template or class.blank)[name]
	end)
	if not ok and not member.reflected then
		return member.default
	elseif not ok then
		error(`{class.name}.{name} has no value in the headless place until it is set`, 3)
	end
	return if typeof(value) == "EnumItem" then Enum[string.sub(member.type, 6)][value.Name] else value
end

--- Returns `value` as the property holds it, or throws. Like Roblox, takes an enum item's name or value.
function classes.checkValue(name, member, value)
	local typeName = typeOf(value)
	if typeName == member.type or (value == nil and member.type == "Instance") then
		return value
	elseif member.type == "string" and typeName == "number" then
		return tostring(value)
	elseif string.sub(member.type, 1, 5) == "Enum." then
		local enum = Enum[string.sub(member.type, 6)]
		local item = if typeName == "EnumItem" then value else enum:FromName(value) or enum:FromValue(value)
		if item and item.EnumType == enum then
			return item
		end
	end
	error(`Unable to assign property {name}. {member.type} expected, got {typeName}`, 3)
end

return classes
