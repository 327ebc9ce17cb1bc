--!strict

local Draft = require("./Draft")
local childPath = require("@keywire/common/path").childPath
local compilePayload = require("@keywire/codec/Payload").compilePayload
local sortedKeys = require("@keywire/common/sortedKeys").sortedKeys
local splitShortForm = require("@keywire/schema/shortForms").splitShortForm

--- Whether `value` names a definition that had an error, itself or through another.
local function usesChanged(draft: Draft.Draft, value: any, passed: { [any]: boolean }): boolean
	local definitions = draft.root.definitions
	if definitions == nil or value == nil or passed[value] then
		return false
	elseif type(value) == "string" then
		passed[value] = true
		local name = splitShortForm(value)
		return draft:isChanged({ owner = definitions, key = name }) or usesChanged(draft, definitions[name], passed)
	elseif type(value) == "table" then
		passed[value] = true
		for _, item in next, value do
			if usesChanged(draft, item, passed) then
				return true
			end
		end
	end
	return false
end

local function isSound(draft: Draft.Draft, owner: any, name: string): boolean
	return not draft:isChanged({ owner = owner, key = name }) and not usesChanged(draft, owner[name], {})
end

local function sizeOf(payload: any): { [string]: any }
	return { minBytes = payload.minBytes, maxBytes = payload.maxBytes, hasBlobs = payload.hasBlobs }
end

local measure = {}

--- The size of each message that had no error, in order of name.
function measure.messages(draft: Draft.Draft, protocol: any): { any }
	local messages, sizes = draft.root.messages or {}, {}
	for _, name in sortedKeys(messages) do
		if isSound(draft, messages, name) then
			local route = protocol.messages.client[name] or protocol.messages.server[name]
			local size = sizeOf(route.payload)
			size.name, size.from, size.unreliable = name, messages[name].from, route.unreliable == true
			size.latest = if route.isLatest then true else nil
			size.reply = route.reply and sizeOf(route.reply.payload)
			table.insert(sizes, size)
		end
	end
	return sizes
end

--- The size of the whole value of each state that had no error, in order of name.
function measure.states(draft: Draft.Draft, protocol: any): { any }
	local states, sizes = draft.root.states or {}, {}
	for _, name in sortedKeys(states) do
		if isSound(draft, states, name) then
			local size = sizeOf(compilePayload(states[name].data, childPath("states", name), name, protocol.names))
			size.name, size.perPlayer = name, states[name].perPlayer == true
			table.insert(sizes, size)
		end
	end
	return sizes
end

return measure
