-- Which script each thread and connection belongs to. A thread takes the owner of the thread that made it.
local owners = {}

-- Weak in its values too, since an owner leads back to its threads. The script's node keeps it.
owners.byThread = setmetatable({}, { __mode = "kv" })

-- Stands in for a destroyed script, whose node may be collected.
local STOPPED = { stopped = true }

function owners.new()
	return { stopped = false, connections = {} }
end

--- The running thread's script. Nil for the engine's and the test's own code, and once that script is destroyed.
function owners.current()
	local owner = owners.byThread[coroutine.running()]
	return if owner and not owner.stopped then owner else nil
end

function owners.createThread(body)
	local thread = coroutine.create(body)
	owners.byThread[thread] = owners.current()
	return thread
end

function owners.wrap(body)
	local owner = owners.current()
	return coroutine.wrap(function(...)
		owners.byThread[coroutine.running()] = owner
		return body(...)
	end)
end

--- Ends the connections of a destroyed script. The scheduler resumes its threads no more, and may close them.
function owners.stop(owner, closesThreads)
	owner.stopped = true
	for connection in owner.connections do
		connection.Disconnect()
	end
	for thread, other in owners.byThread do
		if other == owner then
			owners.byThread[thread] = STOPPED
			if closesThreads and coroutine.status(thread) == "suspended" then
				coroutine.close(thread)
			end
		end
	end
end

return owners
