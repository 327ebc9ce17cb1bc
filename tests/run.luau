-- Runs every spec, or those whose path holds one of the words on the command line.
-- Those of the codec and the schemas then run again in a second process, with Vector3 as the native `vector`.
local fs = require("@lune/fs")
local process = require("@lune/process")
local runTool = require("./support/runTool")
local serde = require("@lune/serde")

local FOLDER = "tests/specs"
local NATIVE_FOLDERS = { codec = true, schema = true }
-- Given to the second process, before the names of its specs. It answers with its outcomes as one line of JSON.
local NATIVE_FLAG = "--native-vectors"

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

local function failedOutcome(name, message)
	return { name = name, passed = 0, skipped = 0, seconds = 0, failures = { { name = name, message = message } } }
end

local function runSpecs(names, suffix, onOutcome)
	local loaded, runSpec = pcall(require, "./support/runSpec")
	if not loaded then
		onOutcome(failedOutcome(`tests/support{suffix}`, tostring(runSpec)))
		return
	end
	for _, name in names do
		local began = os.clock()
		local outcome = runSpec(name .. suffix, function()
			return require(`./specs/{name}.spec`)
		end)
		outcome.name, outcome.seconds = name .. suffix, os.clock() - began
		onOutcome(outcome)
	end
end

if process.args[1] == NATIVE_FLAG then
	require("./place/options").DEFAULTS.nativeVectors = true
	assert(type(require("./support").Vector3.zero) == "vector", "the specs did not get native vectors")
	local outcomes = {}
	runSpecs({ select(2, table.unpack(process.args)) }, " with native vectors", function(outcome)
		for _, failure in outcome.failures do
			-- JSON holds only valid UTF-8.
			failure.message = string.gsub(failure.message, "[\128-\255]", "?")
		end
		table.insert(outcomes, outcome)
	end)
	print(serde.encode("json", outcomes))
	process.exit(0)
end

local passed, failures = 0, {}
local function report(outcome)
	passed += outcome.passed
	table.move(outcome.failures, 1, #outcome.failures, #failures + 1, failures)
	local verdict = if #outcome.failures == 0 then "ok  " else "FAIL"
	local skipped = if outcome.skipped > 0 then `, {outcome.skipped} skipped` else ""
	print(string.format("%s %s (%d%s, %.2f s)", verdict, outcome.name, outcome.passed, skipped, outcome.seconds))
end

local function runWithNativeVectors(names)
	local result = runTool("tools/lune.ts", { "run", "tests/run.luau", NATIVE_FLAG, table.unpack(names) })
	if not result.ok then
		report(failedOutcome("the run with native vectors", result.stdout .. result.stderr))
		return
	end
	for _, outcome in serde.decode("json", string.match(result.stdout, "([^\n]+)%s*$")) do
		report(outcome)
	end
end

local names, nativeNames = findSpecs(FOLDER, {}), {}
table.sort(names)
for _, name in names do
	if NATIVE_FOLDERS[string.match(name, "^[^/]+")] then
		table.insert(nativeNames, name)
	end
end
runSpecs(names, "", report)
if #nativeNames > 0 then
	runWithNativeVectors(nativeNames)
end

for _, failure in failures do
	print(`\nFAIL {failure.name}\n{withoutFrameworkLines(failure.message)}`)
end
if passed + #failures == 0 then
	print("No test ran.")
end
print(`\n{passed} passed, {#failures} failed`)
process.exit(if #failures == 0 and passed > 0 then 0 else 1)
