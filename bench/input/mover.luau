local Place = require("../../tests/place")
local bindings = require("./bindings")

export type Motion = {
	binding: string,
	--- Makes the client's next event. No two turns in a row give the same value.
	move: (client: any, turn: number) -> (),
}

local mover = {}

mover.mouse = {
	binding = "MouseDelta",
	move = function(client: any, turn: number)
		client:moveMouse(1 + turn % 3, 1)
	end,
}

mover.stick = {
	binding = "Thumbstick2",
	move = function(client: any, turn: number)
		client:moveStick("Thumbstick2", 0.4 + turn % 5 / 10, 0.3)
	end,
}

--- A workload in a place of its own. One unit is one event, heard by an action beside the 50 keys, or by no library.
function mover.workload(motion: Motion, withKeywire: boolean): any
	local place = Place.new({ nativeVectors = true, defaultControls = false })
	local client = place:join()
	local heard, turn = 0, 0
	local function hear()
		heard += 1
	end
	if withKeywire then
		local contexts = bindings.small()
		contexts[1].bindings.Look = { motion.binding }
		local input = client:require("ReplicatedStorage.Keywire").createInput({ contexts = contexts })
		input:onStarted("Look", hear)
		input:onChanged("Look", hear)
	else
		client:service("UserInputService").InputChanged:Connect(hear)
	end
	-- The first move of a free mouse has nothing to be measured from.
	motion.move(client, turn)
	heard = 0
	return {
		run = function(count: number)
			for _ = 1, count do
				turn += 1
				motion.move(client, turn)
			end
		end,
		verify = function(count: number)
			place:step()
			assert(heard == count, `of {count} events, the listener heard {heard}`)
			heard = 0
		end,
	}
end

return mover
