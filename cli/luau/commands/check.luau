--!strict

local Draft = require("../check/Draft")
local Findings = require("../check/Findings")
local findErrors = require("../check/findErrors")
local measure = require("../check/measure")
local isNetworkConfig = require("../isNetworkConfig")

local check = {}

--- Gives the `Report` of cli/check/Report.ts.
function check.config(config: { [any]: any }): any
	local draft, findings = Draft.new(config), Findings.new()
	local base = if isNetworkConfig(config) then "input" else nil
	local spec, messages, states, needs = nil, {}, nil, nil
	if base == nil or type(config.input) == "table" then
		spec = findErrors.inInput(draft, findings, base)
	end
	if spec then
		require("../check/reviewBindings")(draft, findings, base, spec)
		needs = require("../check/reviewActions")(draft, findings, base, spec)
	end
	if base then
		local protocol = findErrors.inNetwork(draft, findings)
		if protocol then
			messages = measure.messages(draft, protocol)
			states = draft.root.states and measure.states(draft, protocol)
			require("../check/reviewCosts")(draft, findings, protocol, messages)
		end
	end
	return {
		kind = if base then "network" else "input",
		findings = findings.list,
		messages = messages,
		states = states,
		needs = needs,
	}
end

return check
