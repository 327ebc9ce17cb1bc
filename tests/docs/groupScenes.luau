-- Splits a page's Luau samples into scenes: the lists of samples that share a place, because modules link them.

local function requires(sample, moduleName)
	for argument in string.gmatch(sample.source, "require(%b())") do
		if string.find(argument, `%f[%w_]{moduleName}%f[^%w_]`) then
			return true
		end
	end
	return false
end

local function areLinked(a, b)
	return (a.module and requires(b, a.module)) or (b.module and requires(a, b.module))
end

return function(samples)
	local scenes, placed = {}, {}
	local function gather(scene, sample)
		placed[sample] = true
		table.insert(scene, sample)
		for _, other in samples do
			if other.language == "luau" and not placed[other] and areLinked(sample, other) then
				gather(scene, other)
			end
		end
		return scene
	end
	for _, sample in samples do
		if sample.language == "luau" and not placed[sample] then
			table.insert(scenes, gather({}, sample))
		end
	end
	return scenes
end
