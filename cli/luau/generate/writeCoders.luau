--!strict
local Shape = require("./Shape")
local spell = require("./spell")
local writeCoder = require("./writeCoder")

export type Order = { facts: Shape.Facts, fingerprint: string }

local IS_BYTE = [[
	local isByte: { [any]: boolean } = table.create(255, true) :: any
	isByte[0] = true
]]

--- An expression for the table of coders, by fingerprint. Messages of one shape share a coder.
local function writeCoders(orders: { Order }): string
	local parts, isWritten = {}, {}
	for _, order in orders do
		if not isWritten[order.fingerprint] then
			isWritten[order.fingerprint] = true
			table.insert(parts, `\tcoders[{spell.value(order.fingerprint)}] = {writeCoder(order.facts)}\n`)
		end
	end
	local body = table.concat(parts)
	local isByte = if string.find(body, "isByte[", 1, true) then IS_BYTE else ""
	return `(function(): unknown\n{isByte}\tlocal coders: \{ [string]: any } = \{}\n{body}\treturn coders\nend)()`
end

return writeCoders
