-- Luau's hash of a number is four rounds that multiply by 0x5bd1e995. This runs them backwards from a hash of 0.
local INVERSE = 0xe59b19bd

local function undo(word, other, shift)
	local product = word % 65536 * INVERSE + bit32.lshift(word // 65536 * (INVERSE % 65536), 16)
	return bit32.bxor(product, bit32.rshift(other, shift))
end

--- A set of `count` finite numbers that share one chain of a table.
return function(count)
	local keys, bits, seed = {}, buffer.create(8), 0
	while count > 0 do
		seed += 1
		local high = undo(0, seed, 19)
		local low = undo(seed, high, 17)
		high = undo(high, low, 22)
		low = undo(low, high, 18)
		if high < 0x7ff00000 then
			buffer.writeu32(bits, 0, low)
			buffer.writeu32(bits, 4, high)
			keys[buffer.readf64(bits, 0)] = true
			count -= 1
		end
	end
	return keys
end
