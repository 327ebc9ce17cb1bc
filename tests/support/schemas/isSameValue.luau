local findDifference = require("../findDifference")
local typeOf = require("../../place/types/typeOf")

local isSameValue

local function keypointsOf(sequence)
	local list = {}
	for index, keypoint in sequence.Keypoints do
		local envelope = if type(keypoint.Value) == "number" then keypoint.Envelope else nil
		list[index] = { keypoint.Time, keypoint.Value, envelope }
	end
	return list
end

-- Keys that a codec builds anew, such as structs, are paired by their contents.
local function isSameTable(actual, expected, tolerances)
	local unpaired = {}
	for key in actual do
		if expected[key] == nil then
			unpaired[key] = true
		end
	end
	for key, item in expected do
		local twin = if actual[key] ~= nil then key else nil
		for candidate in if twin == nil then unpaired else {} do
			if isSameValue(candidate, key, tolerances) and isSameValue(actual[candidate], item, tolerances) then
				twin, unpaired[candidate] = candidate, nil
				break
			end
		end
		if twin == nil or not isSameValue(actual[twin], item, tolerances) then
			return false
		end
	end
	return next(unpaired) == nil
end

--- Deep equality for what codecs carry. `tolerances` gives, by type name, how far a component may be off.
function isSameValue(actual, expected, tolerances)
	local kind = typeOf(expected)
	if typeOf(actual) ~= kind then
		return false
	elseif kind == "table" then
		return rawequal(actual, expected) or isSameTable(actual, expected, tolerances)
	elseif kind == "ColorSequence" or kind == "NumberSequence" then
		return isSameTable(keypointsOf(actual), keypointsOf(expected), tolerances)
	end
	return findDifference(actual, expected, tolerances[kind] or 0) == nil
end

return isSameValue
