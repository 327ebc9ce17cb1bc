--!strict

local Draft = require("./Draft")
local sortedKeys = require("@keywire/common/sortedKeys").sortedKeys

local function sizeOf(payload: any): { [string]: any }
	return { minBytes = payload.minBytes, maxBytes = payload.maxBytes, hasBlobs = payload.hasBlobs }
end

--- The size of each message that had no error, in order of name.
return function(draft: Draft.Draft, protocol: any): { any }
	local messages, sizes = draft.root.messages or {}, {}
	for _, name in sortedKeys(messages) do
		if not draft:isChanged({ owner = messages, key = name }) then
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
