-- A round trip with every check on, beside flamework-binary-serializer, which checks nothing.
local Place = require("../../tests/place")
local fs = require("@lune/fs")
local memory = require("../harness/memory")
local peers = require("../peers")
local race = require("../harness/race")
local roundTrips = require("../codec/roundTrips")
local workloads = require("../codec/workloads")

-- Ten times the items may cost this many times as much: caches and the collector add a little to a linear cost.
local LINEAR = { atMost = 15 }

local function load(codegen: boolean): (any, any, any)
	local server = Place.new({
		mounts = peers.mounts,
		codegen = codegen,
		nativeVectors = true,
	}).server
	return server:require("ReplicatedStorage.Keywire"), peers.import(server, "flamework-binary-serializer"), server
end

local function measureSpeed(report: any, mode: string)
	local Keywire, peer, server = load(mode == "native")
	for _, workload in workloads do
		local values = workload.values(1)
		local seconds = race({
			keywire = roundTrips.checked(Keywire.createCodec(workload.schema), values),
			peer = roundTrips.peer(peer.createBinarySerializer(workload.metadata), values),
			limit = workload.limit and roundTrips.checked(
				server:run(fs.readFile(`bench/codec/straightLine/{workload.limit}.luau`)),
				values
			),
		})
		local times = string.format("%.2f us against %.2f", seconds.keywire * 1e6, seconds.peer * 1e6)
		report:add(`{workload.name}, {mode} ({times})`, seconds.peer / seconds.keywire, "x")
		if seconds.limit then
			report:add(`{workload.name}, {mode}, straight-line limit`, seconds.peer / seconds.limit, "x")
		end
	end
end

local function measureSizes(report: any)
	local Keywire, peer = load(false)
	for _, workload in workloads do
		local codec, values, tenfold = Keywire.createCodec(workload.schema), workload.values(1), workload.values(10)
		local size = buffer.len(codec:serialize(values[1]).buffer)
		local theirs = buffer.len(peer.createBinarySerializer(workload.metadata).serialize(values[1]).buffer)
		report:add(
			`{workload.name}: size (the peer's is {theirs})`,
			size,
			"B",
			{ atMost = workload.mostBytes or theirs - 1 }
		)
		if workload.name == "Small struct" then
			continue
		end

		local trips = {
			usual = roundTrips.checked(codec, values),
			tenfold = roundTrips.checked(Keywire.createCodec(workload.schema), tenfold),
		}
		local seconds = race(trips)
		local function allocated(trip: any): number
			return memory.allocated(function()
				trip.run(1)
			end, 200)
		end
		report:add(`{workload.name}: time at ten times the items`, seconds.tenfold / seconds.usual, "x", LINEAR)
		report:add(
			`{workload.name}: memory at ten times the items`,
			allocated(trips.tenfold) / allocated(trips.usual),
			"x",
			LINEAR
		)
	end
end

return function(report: any)
	measureSpeed(report, "interpreted")
	measureSpeed(report, "native")
	measureSizes(report)
end
