--!strict
-- The part of Roblox's `task` that needs no clock.

local host = require("../host")

local task = { cancel = coroutine.close }

function task.spawn(job: thread | (...any) -> ...any, ...: any): thread
	local thread = if type(job) == "thread" then job else coroutine.create(job)
	local ok, problem = coroutine.resume(thread, ...)
	if not ok then
		host.warn(problem)
	end
	return thread
end

return task
