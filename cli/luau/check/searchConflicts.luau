--!strict
-- The conflicts in a config, for `keywire check` and the editor.

local conflictOf = require("@keywire/input/rebinding/findConflicts").conflictOf

--- `first` and `second` are the usages of the conflict's slots. Shadowing is only a likely mistake between contexts that
--- both start enabled.
type OnFound = (conflict: any, first: any, second: any, isLikelyMistake: boolean) -> ()

--- Compares only those that share a control, since comparing every pair is slow in this VM.
--- @param isWanted Whether to go on looking within one context, or between two.
return function(usages: { any }, onFound: OnFound, isWanted: ((isWithinContext: boolean) -> boolean)?)
	local function compare(a: any, b: any)
		local conflict = conflictOf(a, b)
		if conflict then
			local isFromStart = a.context.enabledByDefault == true and b.context.enabledByDefault == true
			local first, second = if conflict.first == a.slot then a else b, if conflict.first == a.slot then b else a
			onFound(conflict, first, second, conflict.kind == "duplicate" or isFromStart)
		end
	end

	local earlier: { [any]: { any } } = {}
	for _, usage in usages do
		local compared = { [usage] = true }
		for _, controls in usage.keys do
			for _, control in controls do
				local whole = control.base or control
				earlier[whole] = earlier[whole] or {}
				for _, other in earlier[whole] do
					if not compared[other] and (isWanted == nil or isWanted(other.context == usage.context)) then
						compared[other] = true
						compare(other, usage)
					end
				end
				table.insert(earlier[whole], usage)
			end
		end
	end
end
