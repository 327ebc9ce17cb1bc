--!strict
-- A copy of a config that can be changed, and that still knows where each part stood in the original.

local childPath = require("@keywire/common/path").childPath
local limits = require("../limits")

export type Step = { owner: { [any]: any }, key: any }

--- What one of the runtime's errors or warnings is about.
export type Place = {
	--- From the root to the deepest entry that exists.
	steps: { Step },
	--- The end of the path, where it names something that is not there, such as `.from`.
	missing: string,
	--- The path in the user's file.
	path: string,
	problem: string,
}

local Draft = {}
Draft.__index = Draft

export type Draft = typeof(setmetatable(
	{} :: {
		root: { [any]: any },
		--- For each table, the keys whose values were replaced or removed, at any depth under them.
		changed: { [any]: { [any]: boolean } },
		--- For each table, the key that an entry had before it moved.
		origins: { [any]: { [any]: any } },
		--- The context that is being read, which tells two of one name apart.
		context: any,
	},
	Draft
))

--- A table that is used in two places becomes two, so that each can have its own errors. One that holds itself stays so.
local function copy(config: { [any]: any }): { [any]: any }
	local open, count = {}, 0
	local function visit(value: any, depth: number): any
		count += 1
		limits.check(count, depth)
		if type(value) ~= "table" or open[value] then
			return if type(value) == "table" then open[value] else value
		end
		local result = {}
		open[value] = result
		for key, item in next, value do
			result[key] = visit(item, depth + 1)
		end
		open[value] = nil
		local metatable = getmetatable(value)
		return if type(metatable) == "table" then setmetatable(result, metatable) else result
	end
	return visit(config, 0)
end

local function entryOf(tables: { [any]: { [any]: any } }, owner: any): { [any]: any }
	tables[owner] = tables[owner] or {}
	return tables[owner]
end

local function startsWithPath(text: string, path: string): boolean
	return text:sub(1, #path) == path and text:find("^[.:[]", #path + 1) ~= nil
end

function Draft.new(config: { [any]: any }): Draft
	return setmetatable({ root = copy(config), changed = {}, origins = {}, context = nil }, Draft)
end

--- The entry of `owner` that `text` goes on to. The runtime calls a context by its name once it knows it.
local function findEntry(self: Draft, owner: { [any]: any }, path: string, text: string): (any, string, boolean)
	local word = text:match(if path == "" then "^([%a_][%w_]*)" else "^%.([%a_][%w_]*)", #path + 1)
	if word and owner[word] ~= nil then
		return word, childPath(path, word), false
	end
	for key, item in next, owner do
		if startsWithPath(text, childPath(path, key)) then
			return key, childPath(path, key), false
		elseif path == "contexts" and type(item) == "table" and (self.context or item) == item then
			if type(item.name) == "string" and startsWithPath(text, childPath(path, item.name)) then
				return key, childPath(path, item.name), true
			end
		end
	end
	return nil, path, false
end

--- Finds what `[Keywire] <path>: <problem>` is about. `base` is the key of the root that its path starts under.
function Draft.locate(self: Draft, report: string, base: string?): Place
	local text = report:gsub("^%[Keywire%] ", "")
	local steps: { Step } = if base then { { owner = self.root, key = base } } else {}
	local owner, path, shown = if base then self.root[base] else self.root, "", base or ""
	while type(owner) == "table" do
		local key, longer, byName = findEntry(self, owner, path, text)
		if key == nil then
			break
		end
		local value = owner[key]
		local isNamed = byName and not (self.changed[value] and self.changed[value].name)
		shown =
			childPath(shown, if isNamed then value.name else self.origins[owner] and self.origins[owner][key] or key)
		table.insert(steps, { owner = owner, key = key })
		owner, path = value, longer
	end
	local missing, problem = text:match("^([%w_.[%]]*): (.*)$", #path + 1)
	return { steps = steps, missing = missing or "", path = shown .. (missing or ""), problem = problem or text }
end

--- Whether the entry, or anything under it, was replaced or removed.
function Draft.isChanged(self: Draft, step: Step): boolean
	return self.changed[step.owner] ~= nil and self.changed[step.owner][step.key] == true
end

--- Gives the last of `steps` another value. Nil removes it, and closes the gap in a list.
function Draft.set(self: Draft, steps: { Step }, value: any)
	for _, step in steps do
		entryOf(self.changed, step.owner)[step.key] = true
	end
	local owner, key = steps[#steps].owner, steps[#steps].key
	owner[key] = value
	if value == nil and type(key) == "number" then
		self:closeGaps(owner)
	end
end

function Draft.move(self: Draft, owner: { [any]: any }, from: any, to: any)
	local origins, changed = entryOf(self.origins, owner), entryOf(self.changed, owner)
	owner[to], origins[to], changed[to] = owner[from], origins[from] or from, changed[from]
	owner[from], origins[from], changed[from] = nil, nil, nil
end

--- Returns whether there were any.
function Draft.closeGaps(self: Draft, list: { [any]: any }): boolean
	local indices, hasMoved = {}, false
	for key in next, list do
		if type(key) == "number" and key >= 1 and key % 1 == 0 then
			table.insert(indices, key)
		end
	end
	table.sort(indices)
	for place, index in indices do
		if place ~= index then
			self:move(list, index, place)
			hasMoved = true
		end
	end
	return hasMoved
end

return Draft
