--!strict
-- Finds the messages in which a client can send much at once, and as often as it likes.

local Draft = require("./Draft")
local Findings = require("./Findings")
local mostWork = require("./mostWork")

local argsOf = require("@keywire/schema/kinds/args").argsOf
local childPath = require("@keywire/common/path").childPath
local describe = require("@keywire/common/describe").describe
local readSchema = require("@keywire/schema/readSchema").readSchema
local workLimitOf = require("@keywire/network/protocol/readLimits").workLimitOf

-- Either is a sixty-fourth of what the default limits give a player each second: about one frame's share.
local MANY_BYTES = 2 ^ 14
local MUCH_WORK = 2 ^ 15

local UNITS = { buffer = "bytes", array = "items", tuple = "items", map = "entries" }

local function nodeOf(message: any, path: string, names: any): any
	if message.args == nil then
		return readSchema(message.data, path, names)
	end
	local nodes = {}
	for index, schema in message.args do
		nodes[index] = readSchema(schema, path, names)
	end
	return argsOf(nodes)
end

local function advise(longest: mostWork.Longest?): string
	local rate = "rate = { perSecond = 2 }"
	if longest == nil then
		return `Add {rate}.`
	end
	local name = longest.name
	local part = if type(name) == "number" then `Argument {name}` elseif name then describe(name) else "Its data"
	if longest.kind == "unknown" then
		return `{part} can hold any value. Give it a schema, or add {rate}.`
	elseif longest.kind == "ref" then
		return `{part} can hold itself, so has no largest size. Add {rate}.`
	end
	local size = if longest.kind == "string"
		then `be {longest.max} long`
		else `hold {longest.max} {UNITS[longest.kind]}`
	return `{part} can {size}. Give it a lower "max", or add {rate}.`
end

--- @param sizes The messages that had no error.
return function(draft: Draft.Draft, findings: Findings.Findings, protocol: any, sizes: { any })
	local limits = protocol.limits
	for _, size in sizes do
		local route, message = protocol.messages.client[size.name], draft.root.messages[size.name]
		if route == nil or route.rate or (message.data == nil and message.args == nil) then
			continue
		end
		local payload, path = route.payload, childPath("messages", size.name)
		local room = if route.unreliable then limits.unreliableBytes else limits.packetBytes
		local bytes = math.min(payload.maxBytes, room)
		if bytes < MANY_BYTES and payload.quick and payload.quick.work < MUCH_WORK then
			continue
		end
		local work, longest = mostWork(nodeOf(message, path, protocol.names))
		-- Where the packet is smaller than the schema's largest value, only that share of the work fits in it.
		if payload.maxBytes > room then
			work = if work == math.huge then room * MUCH_WORK / MANY_BYTES else work * room / payload.maxBytes
		end
		if longest and longest.kind == "unknown" and not route.unreliable then
			work = math.huge
		end
		if bytes >= MANY_BYTES or math.min(work, workLimitOf(limits, route)) >= MUCH_WORK then
			local cost = if bytes >= MANY_BYTES then `{bytes} bytes in it` else "a value that is slow to read"
			local problem = `A client can send {cost}, with no rate. {advise(longest)}`
			findings:add("warning", "costly", draft:locate(`{path}: `).path, problem)
		end
	end
end
