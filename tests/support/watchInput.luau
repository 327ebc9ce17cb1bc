--- Returns a list that gains a line such as "Began Space processed" for each input event that a client's scripts see.
return function(client)
	local log = {}
	for _, phase in { "Began", "Changed", "Ended" } do
		client:service("UserInputService")[`Input{phase}`]:Connect(function(input, processed)
			local name = if input.KeyCode.Name == "None" then input.UserInputType.Name else input.KeyCode.Name
			table.insert(log, `{phase} {name}{if processed then " processed" else ""}`)
		end)
	end
	return log
end
