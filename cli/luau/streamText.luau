--!strict
local vm = require("@vm")

--- In a command's result, this arrives as the text.
export type Streamed = { ["$streamed"]: { number } }

--- For text that the VM's memory could not hold whole: each piece that `fill` writes leaves the VM at once.
local function streamText(fill: (write: (piece: string) -> ()) -> ()): Streamed
	local indexes = {}
	fill(function(piece)
		table.insert(indexes, (vm.keepPiece(piece)))
	end)
	return { ["$streamed"] = indexes }
end

return streamText
