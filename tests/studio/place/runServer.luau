-- Runs the checks, then the specs, which would starve the checks of frames.
local checkNetwork = require("./checkNetwork")
local checkWeights = require("./checkWeights")
local runSpecs = require("./runSpecs")
local waitFor = require("./waitFor")

local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local JOIN_SECONDS = 120
local INPUT_SECONDS = 120

local lines, failures, passed = {}, {}, 0

local function say(line)
	print(line)
	table.insert(lines, line)
end

local function report(name, outcome)
	passed += outcome.passed
	table.move(outcome.failures, 1, #outcome.failures, #failures + 1, failures)
	if outcome.passed + #outcome.failures > 0 then
		local leftOut = if outcome.skipped > 0 then `, {outcome.skipped} left out` else ""
		say(`{if #outcome.failures == 0 then "ok  " else "FAIL"} {name} ({outcome.passed}{leftOut})`)
	end
end

--- Calls `play(check)`, where `check(subject, test)` counts one test and prints the text that it returns.
local function runChecks(name, play)
	local outcome = { passed = 0, skipped = 0, failures = {} }
	local function fail(subject, problem)
		table.insert(outcome.failures, { name = `{name}: {subject}`, message = tostring(problem) })
	end
	local finished, problem = pcall(play, function(subject, test)
		local ok, result = pcall(test)
		if ok then
			outcome.passed += 1
			say(`     {subject}{if result then `: {result}` else ""}`)
		else
			fail(subject, result)
		end
	end)
	if not finished then
		fail("as a whole", problem)
	end
	report(name, outcome)
end

local function checkInput(check, heard)
	waitFor("the input check to end", function()
		return string.find(heard[#heard] or "", "^Done")
	end, INPUT_SECONDS)
	for _, line in heard do
		local verdict, subject, detail = string.match(line, "^(%u+) | (.-) | (.*)")
		if verdict == nil or verdict == "UNKNOWN" then
			say(`     {line}`)
		else
			check(subject, function()
				assert(verdict == "SAME", detail)
			end)
		end
	end
end

return function()
	local inputLines = {}
	local probe, unreliableProbe = Instance.new("RemoteEvent"), Instance.new("UnreliableRemoteEvent")
	probe.Name, unreliableProbe.Name = "Probe", "Unreliable"
	probe.OnServerEvent:Connect(function(_, kind, line)
		if kind == "input" then
			table.insert(inputLines, line)
		end
	end)
	unreliableProbe.Parent, probe.Parent = probe, ReplicatedStorage

	local function getPlayer()
		return waitFor("a player: press Play, not Run", function()
			return Players:GetPlayers()[1]
		end, JOIN_SECONDS)
	end
	runChecks("input check", function(check)
		getPlayer()
		checkInput(check, inputLines)
	end)
	runChecks("network check", function(check)
		checkNetwork(check, getPlayer())
		checkWeights(check, getPlayer(), probe)
	end)
	runSpecs(report)

	for _, failure in failures do
		say(`\nFAIL {failure.name}\n{failure.message}`)
	end
	say(`\n{passed} passed, {#failures} failed`)
	local StudioTestService = game:GetService("StudioTestService")
	if StudioTestService:GetTestArgs() == "keywire" then
		StudioTestService:EndTest(table.concat(lines, "\n"))
	end
end
