--!strict
-- Words for each conflict on a device, by the name of its slot.
local Slots = require(script.Parent.Slots)
local input = require(script.Parent.Parent.Input)

-- A clash is two actions firing at once. The shop taking a key while it is open is only worth knowing.
export type Note = { text: string, isClash: boolean }

return function(device: Slots.Device): { [string]: Note }
	local notes: { [string]: Note } = {}
	for _, conflict in input:findConflicts() do
		if conflict.second.device ~= device then
			continue
		end
		local first, second = Slots.nameOf(conflict.first), Slots.nameOf(conflict.second)
		if conflict.kind == "duplicate" then
			notes[first] = { text = `Also {second}`, isClash = true }
			notes[second] = { text = `Also {first}`, isClash = true }
		elseif notes[second] == nil then
			notes[second] = { text = `{first} takes it in {conflict.first.context}`, isClash = false }
		end
	end
	return notes
end
