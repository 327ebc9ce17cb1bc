-- What one listener heard in a frame. It only keeps the values, which are compared once the clock has stopped.
local findDifference = require("../../tests/support/findDifference")

--- A message as it should arrive. Only the server is told the player.
export type Arrival = { value: any, player: any }

local Inbox = {}

function Inbox.new(): any
	local inbox, values, players, count = {}, {}, {}, 0

	function inbox.onClient(value: any)
		count += 1
		values[count] = value
	end

	function inbox.onServer(player: any, value: any)
		count += 1
		values[count], players[count] = value, player
	end

	--- Throws unless exactly these arrived, in this order, and empties the inbox.
	function inbox.expect(arrivals: { Arrival })
		assert(count == #arrivals, `{count} messages arrived, of {#arrivals}`)
		for index, arrival in arrivals do
			local difference = findDifference(values[index], arrival.value, 0)
			assert(difference == nil, difference)
			assert(players[index] == arrival.player, "a message came from the wrong player")
		end
		table.clear(values)
		count = 0
	end

	return inbox
end

return Inbox
