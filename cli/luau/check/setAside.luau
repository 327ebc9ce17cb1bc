--!strict
-- The runtime stops at a config's first error. These get one error out of the way, so that it can be asked again.

local Draft = require("./Draft")

type Draft = Draft.Draft
type Place = Draft.Place

--- Something that reads well in place of a wrong value, so that the rest of its table is still looked at.
local function standInFor(place: Place, key: any, guess: string?, count: number): string?
	local section = place.steps[1] and place.steps[1].key
	if guess then
		return guess
	elseif key == "from" and section == "messages" and #place.steps <= 3 then
		return "both"
	elseif key == "name" and (section == "contexts" or section == "input") and #place.steps <= 4 then
		return `unnamed {count}`
	elseif place.problem:find("^unknown input") or place.problem:find("is not one input") then
		return `F{count % 8 + 1}`
	elseif place.problem:find("^unknown type") and key ~= "type" then
		return "u8"
	end
	return nil
end

local setAside = {}

--- Changes the draft so that this error goes away, and returns false if nothing can. `count` differs at each call.
function setAside.apply(draft: Draft, place: Place, count: number): boolean
	local steps = table.clone(place.steps)
	local last = steps[#steps]
	local value = if last then last.owner[last.key] else draft.root
	if place.missing ~= "" and type(value) == "table" then
		local key = place.missing:match("^%.(%w+)$")
		local isUntried = key and value[key] == nil and not draft:isChanged({ owner = value, key = key })
		local standIn = isUntried and standInFor(place, key, nil, count)
		if standIn then
			table.insert(steps, { owner = value, key = key })
			draft:set(steps, standIn)
			return true
		elseif place.missing:find("^%[%d") and draft:closeGaps(value) then
			return true
		end
	end
	if last == nil then
		return false
	end

	local guess = place.problem:match('^unknown .-%. Did you mean "([^"\\]+)"%?')
	if place.problem:find("^unknown key ") then
		local hasMoved = draft.origins[last.owner] and draft.origins[last.owner][last.key]
		if guess and last.owner[guess] == nil and not hasMoved then
			draft:move(last.owner, last.key, guess)
		else
			draft:set(steps, nil)
		end
	else
		local isFirstTry = place.missing == "" and not draft:isChanged(last)
		draft:set(steps, if isFirstTry then standInFor(place, last.key, guess, count) else nil)
	end
	return true
end

--- Whether the error names a key that was removed from `owner`.
local function namesChangedKey(draft: Draft, owner: any, problem: string): boolean
	local unmarked = problem:gsub('[?[%]]+"', '"')
	for key in draft.changed[owner] or {} do
		if type(key) == "string" and owner[key] == nil and unmarked:find(`"{key}"`, 1, true) then
			return true
		end
	end
	return false
end

--- Whether an error may come from what was set aside, and not from the user's file.
function setAside.explains(draft: Draft, place: Place): boolean
	local steps, problem = place.steps, place.problem
	local last = steps[#steps]
	if last == nil or problem:find("^unknown key ") then
		return false
	elseif place.missing ~= "" then
		local value, key = last.owner[last.key], place.missing:match("^%.(%w+)")
		return if key then draft:isChanged({ owner = value, key = key }) else false
	end
	-- What is wrong with a message or state as a whole cannot come from taking something out of it.
	local isMessage = #steps == 2 and (last.owner == draft.root.messages or last.owner == draft.root.states)
	if (draft:isChanged(last) and not isMessage) or (not isMessage and namesChangedKey(draft, last.owner, problem)) then
		return true
	end
	for _, step in steps do
		local owner = step.owner
		if
			namesChangedKey(draft, owner.flags, problem)
			or namesChangedKey(draft, owner.definitions, problem)
			or (step.key == "default" and draft.changed[owner] ~= nil)
		then
			return true
		end
	end
	return false
end

return setAside
