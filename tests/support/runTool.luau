local process = require("@lune/process")

--- Runs a TypeScript file as the npm scripts do, but with no shell. Gives `{ ok, code, stdout, stderr }`.
return function(file, args, options)
	local command = { `{process.cwd}node_modules/tsx/dist/cli.mjs`, file, table.unpack(args or {}) }
	return process.exec("node", command, options)
end
