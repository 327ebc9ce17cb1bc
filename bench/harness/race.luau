export type Workload = {
	--- Does the work `count` times. Only this is timed.
	run: (count: number) -> (),
	--- Follows each `run`, and throws unless all of its work was done.
	verify: (count: number) -> (),
}

export type Options = {
	--- Samples of each workload.
	rounds: number?,
	--- Units in a sample. By default, as many as take a millisecond.
	count: number?,
}

-- A sample is shorter than a time slice, so another process spoils few of them, and the median ignores those.
local SAMPLE_SECONDS = 0.001
local ROUNDS = 501
local WARM_UP_SAMPLES = 5

local function sample(workload: Workload, count: number): number
	local began = os.clock()
	workload.run(count)
	local elapsed = os.clock() - began
	workload.verify(count)
	return elapsed
end

local function countForSample(workload: Workload): number
	local count = 1
	while true do
		local fastest = math.huge
		for _ = 1, WARM_UP_SAMPLES do
			fastest = math.min(fastest, sample(workload, count))
		end
		if fastest >= SAMPLE_SECONDS / 2 then
			return math.ceil(count * SAMPLE_SECONDS / fastest)
		end
		count *= 2
	end
end

--- Returns the median seconds for one unit of each workload. They take turns, so that all meet the same noise, in an
--- order that changes, so that none always inherits the same rival's caches.
return function(workloads: { [string]: Workload }, options: Options?): { [string]: number }
	local entrants, rounds = {}, options and options.rounds or ROUNDS
	for name, workload in workloads do
		local count = options and options.count or countForSample(workload)
		table.insert(entrants, { name = name, workload = workload, count = count, samples = {} })
	end
	for round = 1, rounds do
		for index = #entrants, 2, -1 do
			local other = math.random(index)
			entrants[index], entrants[other] = entrants[other], entrants[index]
		end
		for _, entrant in entrants do
			entrant.samples[round] = sample(entrant.workload, entrant.count) / entrant.count
		end
	end
	local medians = {}
	for _, entrant in entrants do
		table.sort(entrant.samples)
		medians[entrant.name] = entrant.samples[(rounds + 1) // 2]
	end
	return medians
end
