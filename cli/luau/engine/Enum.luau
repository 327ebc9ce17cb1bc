--!strict
-- Roblox's `Enum`, from the list that the build takes out of @rbxts/types. Each enum is made when it is first used.

local newUserdata = require("./newUserdata")

local function refuse(what: string, name: unknown, known: { [string]: any }): never
	local names = require("@keywire/common/sortedKeys").sortedKeys(known)
	error(require("@keywire/common/suggest").unknownName(what, name, names), 3)
end

local function named(text: string): { [string]: any }
	return {
		__tostring = function()
			return text
		end,
	}
end

local function newEnum(name: string, listed: string): any
	local items, byName, byValue = {}, {}, {}
	local methods = {}
	function methods.GetEnumItems(): { any }
		return table.clone(items)
	end
	function methods.FromName(_: unknown, itemName: string): any
		return byName[itemName]
	end
	function methods.FromValue(_: unknown, value: number): any
		return byValue[value]
	end
	local enum = newUserdata("Enum", named(name), function(_: unknown, key: string)
		return byName[key] or methods[key] or refuse(`item of Enum.{name}`, key, byName)
	end)
	for itemName, value in listed:gmatch("([^=]+)=([^,]+),") do
		local members = { Name = itemName, Value = tonumber(value), EnumType = enum }
		local item = newUserdata("EnumItem", named(`Enum.{name}.{itemName}`), members)
		table.insert(items, item)
		byName[itemName], byValue[members.Value] = item, item
	end
	return enum
end

local made: { [string]: any } = {}

--- Only their names, which is all that Keywire reads: making every item would take much of the heap.
local function getEnums(): { string }
	return require("@keywire/common/sortedKeys").sortedKeys(require("@enums"))
end

return newUserdata("Enums", named("Enums"), function(_: unknown, name: string)
	if name == "GetEnums" then
		return getEnums
	end
	local enums = require("@enums")
	made[name] = made[name] or newEnum(name, enums[name] or refuse("enum", name, enums))
	return made[name]
end)
