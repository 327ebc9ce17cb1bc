--!strict
-- Asks the runtime's own readers about a draft until they take it. In a draft that they refuse, small parts are read
-- alone, so that each error costs one more reading of its part and not of the whole config.

local Draft = require("./Draft")
local Findings = require("./Findings")
local setAside = require("./setAside")
local sortedKeys = require("@keywire/common/sortedKeys").sortedKeys

type Draft = Draft.Draft
type Findings = Findings.Findings

local asked = 0

--- What `read` gives once its errors are listed and set aside. Nil if one of them cannot be.
local function settle(draft: Draft, findings: Findings, base: string?, read: () -> any): any
	while not findings:isFull("invalid") do
		local ok, result = pcall(read)
		if ok then
			return result
		elseif result == "not enough memory" then
			error(result, 0)
		end
		local place = draft:locate(tostring(result), base)
		if not setAside.explains(draft, place) then
			findings:add("error", "invalid", place.path, place.problem)
		end
		asked += 1
		if not setAside.apply(draft, place, asked) then
			break
		end
	end
	return nil
end

local function with(source: { [any]: any }, key: string, value: any): { [any]: any }
	local result = table.clone(source)
	result[key] = value
	return result
end

local function keysOf(value: unknown): { string }
	return if type(value) == "table" then sortedKeys(value) else {}
end

local function settleContext(draft: Draft, findings: Findings, base: string?, contexts: { any }, context: any)
	local readContext = require("@keywire/input/config/readContext").readContext
	local function settleWith(action: string?)
		settle(draft, findings, base, function()
			local index, bindings = table.find(contexts, context), context.bindings
			if type(bindings) == "table" then
				bindings = if action then { [action] = bindings[action] } else nil
			end
			return index and readContext(with(context, "bindings", bindings), `contexts[{index}]`)
		end)
	end
	draft.context = context
	settleWith(nil)
	for _, action in keysOf(context.bindings) do
		settleWith(action)
	end
	draft.context = nil
end

local findErrors = {}

--- Gives the runtime's spec of what is left. `base` is the root's key that holds the input config, if any.
function findErrors.inInput(draft: Draft, findings: Findings, base: string?): any
	local readInputConfig = require("@keywire/input/config/readInputConfig").readInputConfig
	local function input(): any
		return if base then draft.root[base] or {} else draft.root
	end
	local isSound, spec = pcall(readInputConfig, input())
	if isSound then
		return spec
	end
	local contexts = input().contexts
	for _, context in ipairs(if type(contexts) == "table" then table.clone(contexts) else {}) do
		if type(context) == "table" then
			settleContext(draft, findings, base, contexts, context)
		end
	end
	return settle(draft, findings, base, function()
		return readInputConfig(input())
	end)
end

--- Gives the runtime's protocol of what is left. The config's `input` must have been settled.
function findErrors.inNetwork(draft: Draft, findings: Findings): any
	local addMessage = require("@keywire/network/protocol/addMessage").addMessage
	local childPath = require("@keywire/common/path").childPath
	local readProtocol = require("@keywire/network/protocol/Protocol").readProtocol
	local readReplication = require("@keywire/replication/readReplication").readReplication
	local root = draft.root
	local isSound, protocol = pcall(readProtocol, root, readReplication)
	if isSound then
		return protocol
	end
	-- Messages share one reading of the definitions, until an error may have changed those.
	local shared = nil
	local function settleWith(name: string)
		settle(draft, findings, nil, function()
			local bare = { limits = root.limits, definitions = root.definitions, messages = {} }
			local current = shared or readProtocol(bare, readReplication)
			shared = nil
			if root.messages and root.messages[name] ~= nil then
				-- With routes of its own, so that the message's coders are not kept.
				local alone = with(current, "routes", { client = {}, server = {} })
				alone.messages = { client = {}, server = {} }
				addMessage(alone, name, root.messages[name], childPath("messages", name))
			end
			shared = current
			return current
		end)
	end
	for _, name in keysOf(root.messages) do
		settleWith(name)
	end
	return settle(draft, findings, nil, function()
		local isSetAside = root.messages == nil and draft.changed[root] ~= nil
		return readProtocol(if isSetAside then with(root, "messages", {}) else root, readReplication)
	end)
end

return findErrors
