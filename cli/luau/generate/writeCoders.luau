--!strict
local Shape = require("./Shape")
local spell = require("./spell")
local writeCoder = require("./writeCoder")

export type Order = { facts: Shape.Facts, fingerprint: string }

--- Locals that coders share. Each is declared ahead of the first coder that has its `use`.
local SHARED = {
	{
		use = "isByte[",
		declaration = "\tlocal isByte: { [any]: boolean } = table.create(255, true) :: any\n\tisByte[0] = true\n",
	},
	{ use = "getmetatable(", declaration = "\tlocal getmetatable: any = getmetatable\n" },
}

--- Gives `write`, piece by piece, an expression for the table of coders by fingerprint. Messages of one shape share one.
local function writeCoders(eachOrder: (take: (order: Order) -> ()) -> (), write: (piece: string) -> ())
	local isWritten, isDeclared = {}, {}
	write("(function(): unknown\n\tlocal coders: { [string]: any } = {}\n")
	eachOrder(function(order)
		if isWritten[order.fingerprint] then
			return
		end
		isWritten[order.fingerprint] = true
		local coder = writeCoder(order.facts)
		for _, shared in SHARED do
			if not isDeclared[shared] and string.find(coder, shared.use, 1, true) then
				isDeclared[shared] = true
				write(shared.declaration)
			end
		end
		write(`\tcoders[{spell.value(order.fingerprint)}] = {coder}\n`)
	end)
	write("\treturn coders\nend)()")
end

return writeCoders
