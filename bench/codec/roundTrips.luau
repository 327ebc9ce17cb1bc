-- Round trips as workloads for a race. Each keeps its last result, which is compared with what went in.
local findDifference = require("../../tests/support/findDifference")

local roundTrips = {}

local function verified(values: { any }, run: (count: number) -> any): any
	local result, samples = nil, 0
	return {
		run = function(count: number)
			result = run(count)
		end,
		verify = function(count: number)
			assert(result ~= nil, "a round trip gave nothing")
			-- Comparing costs far more than the trip, and its garbage would be collected in someone's time.
			if samples % 100 == 0 then
				local difference = findDifference(result, values[count % #values + 1], 0)
				assert(difference == nil, difference)
			end
			result, samples = nil, samples + 1
		end,
	}
end

function roundTrips.checked(codec: any, values: { any }): any
	return verified(values, function(count)
		local result
		for index = 1, count do
			local packed = codec:serialize(values[index % #values + 1])
			result = codec:deserialize(packed.buffer, packed.blobs).value
		end
		return result
	end)
end

--- The peer's functions take a dot and give the value itself.
function roundTrips.peer(serializer: any, values: { any }): any
	return verified(values, function(count)
		local result
		for index = 1, count do
			local packed = serializer.serialize(values[index % #values + 1])
			result = serializer.deserialize(packed.buffer, packed.blobs)
		end
		return result
	end)
end

return roundTrips
