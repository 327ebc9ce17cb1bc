local KILOBYTE = 1024
local RETRIES = 6

-- What a call may take whatever its input: an error with a path 64 levels deep; a busy machine.
local SPARE_BYTES = 48 * KILOBYTE
local SECONDS = 0.25

local function once(callback, ...)
	local began, before = os.clock(), gcinfo()
	local ok, result = pcall(callback, ...)
	return (gcinfo() - before) * KILOBYTE, os.clock() - began, ok, result
end

--- Calls `callback(...)`, and returns its result and the bytes by which the heap rose. Throws if it throws, is slow, or
--- allocates more than `allowance` bytes. A first call may compile something or grow a stack, so an excess is tried again.
return function(allowance, callback, ...)
	local bytes, seconds, ok, result = once(callback, ...)
	if not ok then
		error(`it threw: {result}`, 0)
	elseif bytes > SPARE_BYTES + allowance or seconds > SECONDS then
		local rises = {}
		for try = 1, RETRIES do
			local risen, taken = once(callback, ...)
			rises[try], seconds = risen, math.min(seconds, taken)
		end
		-- A sweep hides bytes, and the greatest rise may be a stack growing back after the collector shrank it.
		table.sort(rises)
		bytes = rises[RETRIES - 1]
	end
	if bytes > SPARE_BYTES + allowance then
		error(`it allocated {bytes} bytes, where its input allows {SPARE_BYTES + allowance}`, 0)
	elseif seconds > SECONDS then
		error(`it took {seconds} seconds`, 0)
	end
	return result, bytes
end
