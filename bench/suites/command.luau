-- How long the `keywire` command takes over a large config, from the start of Node to its exit.
local fs = require("@lune/fs")
local process = require("@lune/process")
local runTool = require("../../tests/support/runTool")
local serde = require("@lune/serde")

local FOLDER = "build/command"
local RUNS = 3

local function schemaOf(index: number): any
	local schemas: { any } = {
		{ id = "u32", origin = "Vector3", power = { type = "integer", min = 0, max = index } },
		{ text = { type = "string", max = index }, channel = "u8", whisper = "boolean?" },
		{ type = "array", of = "Item", max = 50 },
		{ item = "Item", at = "CFrame", tags = { type = "map", key = "u8", value = "f32", max = 16 } },
		"u16",
	}
	return schemas[index % #schemas + 1]
end

local function writeConfig(name: string, count: number, mistakes: number): string
	local messages = {}
	for index = 1, count do
		messages[`Message{index}`] = {
			from = if index % 2 == 0 then "client" else "server",
			data = if index > count - mistakes then "strng" else schemaOf(index),
			reply = if index % 7 == 0 then "boolean" else nil,
		}
	end
	local definitions = { Item = { id = "u16", count = "u8", name = { type = "string", max = 32 } } }
	fs.writeFile(`{FOLDER}/{name}.json`, serde.encode("json", { definitions = definitions, messages = messages }))
	return `{FOLDER}/{name}.json`
end

--- The median time of a command, and its last result.
local function time(args: { string }): (number, any)
	local seconds, result = {}, nil
	for run = 1, RUNS do
		local began = os.clock()
		result = process.exec("node", { "dist/keywire.mjs", table.unpack(args) })
		seconds[run] = os.clock() - began
	end
	table.sort(seconds)
	return seconds[RUNS // 2 + 1], result
end

local function secondsToCheck(count: number, mistakes: number): number
	-- Not `--json`: that much output fills the pipe, which `process.exec` reads only after the exit.
	local seconds, result = time({ "check", writeConfig("check", count, mistakes) })
	local _, sized = result.stdout:gsub("\nMessage%d", "")
	local totals = if mistakes == 0 then "no problems" else `{mistakes} errors`
	assert(sized == count - mistakes and result.stdout:find(`: {totals}.`, 1, true), result.stdout)
	return seconds
end

local function secondsToBuild(count: number): number
	local output = `{FOLDER}/Generated.luau`
	local seconds, result = time({ "build", writeConfig("build", count, 0), "--out", output })
	assert(result.ok and fs.readFile(output):find(`Message{count}`, 1, true), result.stderr)
	return seconds
end

return function(report: any)
	local bundled = runTool("tools/build/dist.ts")
	assert(bundled.ok, bundled.stderr)
	fs.writeDir(FOLDER)
	report:add("check, 1 message", secondsToCheck(1, 0), "s")
	report:add("check, 500 messages", secondsToCheck(500, 0), "s", { atMost = 3 })
	report:add("check, 500 messages of which 10 are wrong", secondsToCheck(500, 10), "s", { atMost = 3 })
	report:add("build, 500 messages", secondsToBuild(500), "s", { atMost = 3 })
end
