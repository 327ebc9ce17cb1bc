--- Yields until `condition` returns something true, and returns that. Throws after `seconds`, by default 10.
return function(what, condition, seconds)
	local deadline = os.clock() + (seconds or 10)
	while not condition() do
		if os.clock() > deadline then
			error(`still waiting for {what}`, 0)
		end
		task.wait()
	end
	return condition()
end
