--- Returns a list that gains the arguments of each firing of `signal`, as a list.
return function(signal)
	local calls = {}
	signal:Connect(function(...)
		table.insert(calls, { ... })
	end)
	return calls
end
