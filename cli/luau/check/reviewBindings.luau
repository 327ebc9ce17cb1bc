--!strict
-- What is allowed in an input config and may still be a mistake. Bindings that had an error are passed over.

local Draft = require("./Draft")
local Findings = require("./Findings")
local host = require("../host")
local searchConflicts = require("./searchConflicts")

local DEVICES = require("@keywire/input/config/readDeviceTable").DEVICES
local childPath = require("@keywire/common/path").childPath
local conflicts = require("@keywire/input/rebinding/findConflicts")
local describe = require("@keywire/common/describe").describe
local deviceOf = require("@keywire/input/config/specData").deviceOf
local warnReserved = require("@keywire/input/config/warnReserved").warnReserved

type Findings = Findings.Findings

--- A path in the user's file, and whether what is there was set aside.
type Locate = (path: string) -> (string, boolean)

local function addConflicts(findings: Findings, locate: Locate, usages: { any })
	local function add(conflict: any, first: any, second: any, isLikelyMistake: boolean)
		local winner, loser = describe(first.slot.action), describe(second.slot.action)
		local path = locate(second.binding.path)
		if conflict.kind == "duplicate" then
			local outcome = if winner == loser then `pushes {winner} two ways` else `fires both {winner} and {loser}`
			findings:add("warning", "conflict", path, `{conflict.input} {outcome}. Bind another input to one of them.`)
			return
		end
		local when = if isLikelyMistake then "which starts enabled" else "while that is enabled"
		local message =
			`{conflict.input} goes to {winner} in {describe(first.context.name)}, {when}, and not to {loser}.`
		findings:add(if isLikelyMistake then "warning" else "note", "shadowed", path, message)
	end
	searchConflicts(usages, add, function(isWithinContext)
		return not findings:isFull(if isWithinContext then "conflict" else "shadowed")
	end)
end

local function addMissingDevices(findings: Findings, locate: Locate, spec: any)
	local used, bound, paths, unsure = {}, {}, {}, {}
	for _, context in spec.contexts do
		for _, slot in context.slots do
			local action = slot.action
			local path, isChanged = locate(childPath(`{childPath("contexts", context.name)}.bindings`, action))
			paths[action], unsure[action], bound[action] =
				paths[action] or path, unsure[action] or isChanged, bound[action] or {}
			for _, binding in slot.bindings do
				used[deviceOf(binding)] = used[deviceOf(binding)] or not isChanged
				bound[action][deviceOf(binding)] = true
			end
		end
	end
	for _, action in spec.actions do
		local name, lacking = action.name, {}
		for _, device in DEVICES do
			if used[device] and not (bound[name] and bound[name][device]) then
				table.insert(lacking, device)
			end
		end
		if #lacking > 0 and not unsure[name] then
			local message =
				`{describe(name)} has no binding for {table.concat(lacking, " or ")}, which other actions have.`
			findings:add("note", "missing-device", paths[name] or locate(childPath("actions", name)), message)
		end
	end
end

--- @param spec What `readInputConfig` made of the draft, or of its entry `base`.
return function(draft: Draft.Draft, findings: Findings, base: string?, spec: any)
	local function locate(path: string): (string, boolean)
		local place = draft:locate(`{path}: `, base)
		return place.path, draft:isChanged(place.steps[#place.steps])
	end

	local actions, usages = {}, {}
	for _, action in spec.actions do
		actions[action.name] = action
	end
	host.takeWarnings()
	for _, context in spec.contexts do
		for _, slot in context.slots do
			for _, binding in slot.bindings do
				if next(draft.changed) == nil or not select(2, locate(binding.path)) then
					warnReserved(binding)
					local own = conflicts.usagesOf(context, actions[slot.action], binding, nil)
					table.move(own, 1, #own, #usages + 1, usages)
				end
			end
		end
	end
	for _, warning in host.takeWarnings() do
		local place = draft:locate(warning, base)
		findings:add("warning", "reserved", place.path, place.problem)
	end
	addConflicts(findings, locate, usages)
	addMissingDevices(findings, locate, spec)
end
