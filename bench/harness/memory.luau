local collectGarbage = require("../../tests/support/collectGarbage")

local memory = {}

local KILOBYTE = 1024

--- The bytes that one call of `step` allocates, on average over `count` calls. Lune cannot stop its collector, so
--- this adds up the heap's rises, and misses what a call allocates while it is being swept. `before` runs ahead of
--- each call, and is not counted.
function memory.allocated(step: () -> (), count: number, before: (() -> ())?): number
	collectGarbage()
	-- A first call may make a thread or grow a stack, which later calls use again.
	step()
	local risen, last = 0, gcinfo()
	for _ = 1, count do
		if before then
			before()
			last = gcinfo()
		end
		step()
		local now = gcinfo()
		risen += math.max(now - last, 0)
		last = now
	end
	return risen * KILOBYTE / count
end

--- The kilobytes by which `work` grows the heap, after garbage is collected.
function memory.retained(work: () -> ()): number
	local before = collectGarbage()
	work()
	return collectGarbage() - before
end

return memory
