--!strict
local Shape = require("./Shape")
local spell = require("./spell")
local writeCoder = require("./writeCoder")

export type Order = { facts: Shape.Facts, fingerprint: string }

local IS_BYTE = [[
	local isByte: { [any]: boolean } = table.create(255, true) :: any
	isByte[0] = true
]]

--- Gives `write`, piece by piece, an expression for the table of coders by fingerprint. Messages of one shape share one.
local function writeCoders(eachOrder: (take: (order: Order) -> ()) -> (), write: (piece: string) -> ())
	local isWritten, hasIsByte = {}, false
	write("(function(): unknown\n\tlocal coders: { [string]: any } = {}\n")
	eachOrder(function(order)
		if isWritten[order.fingerprint] then
			return
		end
		isWritten[order.fingerprint] = true
		local coder = writeCoder(order.facts)
		if not hasIsByte and string.find(coder, "isByte[", 1, true) then
			hasIsByte = true
			write(IS_BYTE)
		end
		write(`\tcoders[{spell.value(order.fingerprint)}] = {coder}\n`)
	end)
	write("\treturn coders\nend)()")
end

return writeCoders
