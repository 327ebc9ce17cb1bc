-- One realm's threads, on the place's virtual clock.
local byThread = require("./owners").byThread

local Scheduler = {}
Scheduler.__index = Scheduler

-- Sums of frame times fall a rounding error short of the time they should reach.
local TOLERANCE = 1e-9
local MAX_DEFER_DEPTH = 80

function Scheduler.new(clock, onError)
	return setmetatable(
		{ clock = clock, onError = onError, timers = {}, deferred = {}, earliest = math.huge },
		Scheduler
	)
end

function Scheduler:resume(thread, ...)
	local owner = byThread[thread]
	if self.stopped or (owner and owner.stopped) then
		return
	end
	local ok, problem = coroutine.resume(thread, ...)
	if not ok then
		-- Lune's `coroutine.resume` adds a traceback, and this prefix.
		self.onError((string.gsub(tostring(problem), "^runtime error: ", "")))
	end
end

local function invoke(callback, ...)
	callback(...)
end

local function work(self)
	local worker = coroutine.running()
	while true do
		invoke(coroutine.yield())
		self.idle = worker
	end
end

--- Runs `callback` for the script `owner`, on a thread that is used again if it returns, so that a signal allocates
--- nothing.
function Scheduler:callAs(owner, callback, ...)
	local worker = self.idle
	self.idle = nil
	if worker == nil or coroutine.status(worker) ~= "suspended" then
		worker = coroutine.create(work)
		coroutine.resume(worker, self)
	end
	byThread[worker] = if owner and not owner.stopped then owner else nil
	self:resume(worker, callback, ...)
end

function Scheduler:call(callback, ...)
	self:callAs(nil, callback, ...)
end

--- Queues a thread, or a function that cannot yield, for the next `settle`.
function Scheduler:defer(job, ...)
	if self.stopped then
		return
	end
	table.insert(self.deferred, { job = job, arguments = table.pack(...) })
end

local function runEntry(self, entry)
	local arguments = entry.arguments
	if type(entry.job) == "function" then
		entry.job(table.unpack(arguments, 1, arguments.n))
	elseif coroutine.status(entry.job) ~= "dead" then
		self:resume(entry.job, table.unpack(arguments, 1, arguments.n))
	end
end

function Scheduler:settle()
	if self.settling or self.deferred[1] == nil then
		return
	end
	self.settling = true
	for _ = 1, MAX_DEFER_DEPTH do
		local batch = self.deferred
		if batch[1] == nil then
			break
		end
		self.deferred = {}
		for _, entry in batch do
			runEntry(self, entry)
		end
	end
	self.settling = false
	if self.deferred[1] then
		self.deferred = {}
		self.onError("Maximum re-entrancy depth exceeded calling task.defer")
	end
end

function Scheduler:delay(seconds, thread, ...)
	local due = self.clock.now + (if seconds and seconds > 0 then seconds else 0)
	table.insert(self.timers, { job = thread, due = due, arguments = table.pack(...) })
	self.earliest = math.min(self.earliest, due)
end

function Scheduler:cancel(thread)
	coroutine.close(thread)
	for index = #self.timers, 1, -1 do
		if self.timers[index].job == thread then
			table.remove(self.timers, index)
		end
	end
end

local function dueFirst(a, b)
	return if a.due == b.due then a.order < b.order else a.due < b.due
end

function Scheduler:runTimers()
	local now = self.clock.now + TOLERANCE
	if self.earliest > now then
		return
	end
	local due, waiting = {}, {}
	self.earliest = math.huge
	for index, timer in self.timers do
		if timer.due <= now then
			timer.order = index
			table.insert(due, timer)
		else
			self.earliest = math.min(self.earliest, timer.due)
			table.insert(waiting, timer)
		end
	end
	self.timers = waiting
	table.sort(due, dueFirst)
	for _, timer in due do
		runEntry(self, timer)
		self:settle()
	end
end

--- Forgets every waiting thread.
function Scheduler:clear()
	self.timers, self.deferred, self.earliest, self.idle = {}, {}, math.huge, nil
end

return Scheduler
