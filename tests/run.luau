-- Runs every spec, or those whose path holds one of the words on the command line.
local fs = require("@lune/fs")
local process = require("@lune/process")

local FOLDER = "tests/specs"

local function isChosen(path)
	for _, word in process.args do
		if string.find(path, word, 1, true) then
			return true
		end
	end
	-- These wait for a second compilation, so they run only when asked for.
	return #process.args == 0 and not string.find(path, `{FOLDER}/flamework/`, 1, true)
end

local function findSpecs(folder, names)
	for _, entry in fs.readDir(folder) do
		local path = `{folder}/{entry}`
		if fs.isDir(path) then
			findSpecs(path, names)
		elseif string.find(entry, "%.spec%.luau$") and isChosen(path) then
			table.insert(names, string.sub(path, #FOLDER + 2, -#".spec.luau" - 1))
		end
	end
	return names
end

local function withoutFrameworkLines(message)
	return (string.gsub(message, "\n[^\n]*TestEZ%.[^\n]*", ""):gsub("\n[^\n]*support/runSpec:[^\n]*", ""))
end

local names = findSpecs(FOLDER, {})
table.sort(names)

local passed, failures = 0, {}
local loaded, runSpec = pcall(require, "./support/runSpec")
if not loaded then
	names, failures = {}, { { name = "tests/support", message = tostring(runSpec) } }
end

for _, name in names do
	local began = os.clock()
	local outcome = runSpec(name, function()
		return require(`./specs/{name}.spec`)
	end)
	passed += outcome.passed
	table.move(outcome.failures, 1, #outcome.failures, #failures + 1, failures)
	local verdict = if #outcome.failures == 0 then "ok  " else "FAIL"
	local skipped = if outcome.skipped > 0 then `, {outcome.skipped} skipped` else ""
	print(string.format("%s %s (%d%s, %.2f s)", verdict, name, outcome.passed, skipped, os.clock() - began))
end

for _, failure in failures do
	print(`\nFAIL {failure.name}\n{withoutFrameworkLines(failure.message)}`)
end
if passed + #failures == 0 then
	print("No test ran.")
end
print(`\n{passed} passed, {#failures} failed`)
process.exit(if #failures == 0 and passed > 0 then 0 else 1)
