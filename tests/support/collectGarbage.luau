local CYCLES = 3

local function plant(weak)
	weak[1] = {}
end

--- Returns the kilobytes in use. Lune cannot be told to collect, so this allocates until whole cycles have passed.
return function()
	local weak = setmetatable({}, { __mode = "v" })
	local least = math.huge
	for _ = 1, CYCLES do
		plant(weak)
		while weak[1] do
			weak[2] = buffer.create(16384)
			least = math.min(least, gcinfo())
		end
	end
	return least
end
