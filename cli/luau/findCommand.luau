--!strict

--- The function that `file.name` stands for: `name`, of the table that commands/<file>.luau returns.
return function(command: string): (...any) -> any
	local file, name = command:match("^(.+)%.(%w+)$")
	local found = file and (require :: any)(`@cli/commands/{file}`)[name]
	return found or error(`There is no command {command}.`, 0)
end
