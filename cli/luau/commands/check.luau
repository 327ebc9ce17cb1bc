--!strict

local Draft = require("../check/Draft")
local Findings = require("../check/Findings")
local findErrors = require("../check/findErrors")
local measureMessages = require("../check/measureMessages")
local nearest = require("@keywire/common/suggest").nearest

--- Goes by the keys that only a network config has, even misspelled.
local function isNetwork(config: { [any]: any }): boolean
	for key in next, config do
		if type(key) == "string" and nearest(key, { "messages", "input", "limits", "middleware" }) then
			return config.messages ~= nil or config.contexts == nil
		end
	end
	return false
end

local check = {}

--- Gives the `Report` of cli/check/Report.ts.
function check.config(config: { [any]: any }): any
	local draft, findings = Draft.new(config), Findings.new()
	local base = if isNetwork(config) then "input" else nil
	local spec, messages = nil, {}
	if base == nil or type(config.input) == "table" then
		spec = findErrors.inInput(draft, findings, base)
	end
	if spec then
		require("../check/reviewBindings")(draft, findings, base, spec)
	end
	if base then
		local protocol = findErrors.inNetwork(draft, findings)
		messages = if protocol then measureMessages(draft, protocol) else {}
	end
	return { kind = if base then "network" else "input", findings = findings.list, messages = messages }
end

return check
