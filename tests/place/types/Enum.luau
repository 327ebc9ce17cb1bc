-- `Enum`, from Lune's reflection data. Lune's own items are new objects on each read, so they fail as table keys.
local roblox = require("@lune/roblox")
local sealed = require("./sealed")
local updates = require("./enumUpdates")

local database = roblox.getReflectionDatabase()

local function createEnum(enumName)
	local reflected = database:GetEnum(enumName)
	if reflected == nil and updates.items[enumName] == nil then
		return nil
	end
	local values = if reflected then table.clone(reflected.Items) else {}
	for name, value in updates.items[enumName] or {} do
		values[name] = value
	end
	local renamed = updates.renamed[enumName] or {}

	local members, items, byName, byValue = {}, {}, {}, {}
	local enum = sealed("Enum", enumName, members)
	local function isA(_, name)
		return name == enumName
	end
	for name, value in values do
		if not renamed[name] then
			local fields = { Name = name, Value = value, EnumType = enum, IsA = isA }
			local item = sealed("EnumItem", `Enum.{enumName}.{name}`, fields)
			members[name], byName[name], byValue[value] = item, item, item
			table.insert(items, item)
		end
	end
	for old, new in renamed do
		members[old], byName[old] = byName[new], byName[new]
	end
	table.sort(items, function(a, b)
		return a.Value < b.Value
	end)

	function members.GetEnumItems()
		return table.clone(items)
	end
	function members.FromName(_, name)
		return byName[name]
	end
	function members.FromValue(_, value)
		return byValue[value]
	end
	return enum
end

local enums = {}
local Enum = sealed("Enums", "Enums", enums)

getmetatable(enums).__index = function(_, name)
	enums[name] = type(name) == "string" and createEnum(name) or error(`{name} is not a valid member of "Enum"`, 2)
	return enums[name]
end

function enums.GetEnums()
	local names = database:GetEnumNames()
	for name in updates.items do
		if not table.find(names, name) then
			table.insert(names, name)
		end
	end
	table.sort(names)
	local list = {}
	for index, name in names do
		list[index] = enums[name]
	end
	return list
end

return Enum
