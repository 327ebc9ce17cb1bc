local luau = require("@lune/luau")

local loaded = { [true] = {}, [false] = {} }

local function wrap(source, globals)
	local seen, names, values = { script = true }, { "script" }, { "__script" }
	for word in string.gmatch(source, "[%a_][%w_]*") do
		if globals[word] ~= nil and not seen[word] then
			seen[word] = true
			table.insert(names, word)
			table.insert(values, `__globals.{word}`)
		end
	end
	-- All on the source's first line, so that line numbers hold.
	local locals = `local {table.concat(names, ", ")} = {table.concat(values, ", ")}`
	return `return function(__globals, __script) {locals} return function(...) {source}\nend end`
end

--- Returns `source` as a function that sees `globals` and `script`. They are passed as locals, because a custom
--- environment turns off Luau's fast builtins and native code. Each source is compiled once in a run.
return function(source, chunkName, globals, script, codegen)
	local byName = loaded[codegen][source] or {}
	loaded[codegen][source] = byName
	if byName[chunkName] == nil then
		local ok, bytecode = pcall(luau.compile, wrap(source, globals), { optimizationLevel = 2, debugLevel = 1 })
		if not ok then
			error(`{chunkName}: {bytecode}`, 0)
		end
		byName[chunkName] = luau.load(bytecode, { debugName = `={chunkName}`, codegenEnabled = codegen })()
	end
	return byName[chunkName](globals, script)
end
