local support = require("../../support")

-- The least of several runs, since the collector may cut in on any one and make it negative.
return function(place)
	local least = math.huge
	place:advance(0.5)
	for _ = 1, 5 do
		local before = support.collectGarbage()
		for _ = 1, 100 do
			place:step()
		end
		local used = gcinfo() - before
		least = if used >= 0 then math.min(least, used) else least
	end
	return least
end
