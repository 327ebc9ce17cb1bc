--- How many of its own messages a side is told it has lost, by "code Player Message", and the reports themselves.
return function(side)
	local counts, problems = {}, {}
	side:onError(function(problem)
		if problem.outgoing then
			local who = if problem.player then ` {problem.player}` else ""
			local key = problem.code .. who .. (if problem.message then ` {problem.message}` else "")
			counts[key] = (counts[key] or 0) + (tonumber(string.match(problem.detail, "dropped (%d+)")) or 1)
			table.insert(problems, problem)
		end
	end)
	return counts, problems
end
