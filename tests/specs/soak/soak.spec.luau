local Soak = require("./Soak")
local support = require("../../support")
local collectGarbage, expectSame = support.collectGarbage, support.expectSame

local SEED = 1
local PLAYERS = 100
local SECONDS = 5
-- Readings differ by tens of kilobytes, and tables keep the room they grew to.
local SPARE_KILOBYTES = 192

-- A run with less of any of these would prove too little.
local AT_LEAST = {
	["audits"] = PLAYERS,
	["leaves in mid-play"] = 20,
	["reliable messages"] = 4000,
	["unreliable messages"] = 1500,
	["overtaken messages"] = 20,
	["packets dropped by loss"] = 300,
	["delays in middleware"] = 300,
	["requests answered"] = 800,
	["requests failed"] = 30,
	["requests timeout"] = 30,
	["requests left"] = 5,
	["actions Started"] = 300,
	["actions Changed"] = 300,
	["actions Ended"] = 200,
	["actions cancelled"] = 50,
	["vandal malformed"] = 100,
	["vandal invalid"] = 1,
	["vandal oversized"] = 1,
}

-- On a thread of its own: a stale register of this one would keep the departed clients alive.
local function play(soak, players, seconds)
	coroutine.wrap(soak.play)(soak, players, seconds)
end

--- Kilobytes in use. Luau halves its string table and its stacks once a cycle, so one collection does not get there.
local function settledHeap()
	local last, now = math.huge, collectGarbage()
	while now < last do
		last, now = now, collectGarbage()
	end
	return last
end

return function()
	describe("a server with 100 players who come and go on bad links, beside one who sends garbage", function()
		it("delivers every reliable message once and in order, returns from every invoke, and keeps nothing", function()
			local soak = Soak.new(SEED)
			-- A first visit compiles the codecs and fills the place's own caches.
			play(soak, 5, 1)
			table.clear(soak.tally)
			local before = settledHeap()

			play(soak, PLAYERS, SECONDS)

			expectSame(soak.faults, {})
			for what, least in AT_LEAST do
				assert((soak.tally[what] or 0) >= least, `the run was too tame: {soak.tally[what] or 0} {what}`)
			end
			local stats = soak.server:getStats()
			expectSame({ stats.peers, stats.pendingBytes, stats.waitingMessages }, { 0, 0, 0 })
			local grown = settledHeap() - before
			assert(next(soak.departed) == nil, `{next(soak.departed)} left, and is still referred to`)
			assert(grown <= SPARE_KILOBYTES, `the heap grew by {grown} KB`)
		end)
	end)
end
