local Place = require("../../tests/place")
local bindings = require("./bindings")
local listeners = require("./listeners")
local peers = require("../peers")

local KEYS = bindings.KEYS

--- A workload in a place of its own. One unit presses and releases the next key, inside `modifier` if one is given.
return function(listen: listeners.Listen, modifier: string?)
	local place = Place.new({ mounts = peers.mounts, nativeVectors = true })
	local client = place:join()
	local heard, strays, turn = 0, 0, 0
	listen(client, function(key)
		if key == KEYS[turn] then
			heard += 1
		else
			strays += 1
		end
	end)

	local downs, ups = {}, {}
	for index, key in KEYS do
		downs[index], ups[index] = client:bareKey(key)
	end

	local function tap()
		turn = turn % #KEYS + 1
		downs[turn]()
		client:settle()
		ups[turn]()
		client:settle()
	end

	local stroke = tap
	if modifier then
		local down, up = client:bareKey(modifier)
		stroke = function()
			down()
			tap()
			up()
		end
	end

	return {
		run = function(count: number)
			for _ = 1, count do
				stroke()
			end
		end,
		verify = function(count: number)
			-- A frame, long enough that timers left by the presses do not pile up.
			place:step(1)
			if heard ~= 2 * count or strays > 0 then
				error(`of {2 * count} key events, the right listener heard {heard} and others heard {strays}`)
			end
			heard = 0
		end,
	}
end
