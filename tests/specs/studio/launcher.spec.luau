local fs = require("@lune/fs")
local process = require("@lune/process")
local runTool = require("../../support/runTool")
local support = require("../../support")
local expectSame = support.expectSame

local FOLDER = `{process.cwd}build/stand-in studio`
local SPEC = "schema/shorthand"

local function launch(args, env)
	local result = runTool("tools/studio/main.ts", args, { env = env })
	return result.code, result.stdout .. result.stderr
end

local function expectText(output, text)
	assert(string.find(output, text, 1, true), `no "{text}" in:\n{output}`)
end

--- Writes a program that keeps its arguments, and puts `output` in the file that follows --outputFile.
local function writeStandIn(file, output)
	fs.writeDir((string.match(file, "^(.*)/")))
	fs.writeFile(file, `#!/bin/sh\nprintf '%s\\n' "$@" > "{FOLDER}/arguments"\nprintf '{output}' > "$8"\n`)
	assert(process.exec("chmod", { "+x", file }).ok, "chmod failed")
	return file
end

return function()
	describe("the place for Studio", function()
		it("passes headless, and leaves out the tests that need the headless place", function()
			local code, output = launch({ "--headless", SPEC, "input/recording", "flamework/" })
			assert(code == 0, output)
			for _, text in { "ok   input check", "ok   network check", `ok   {SPEC}`, " left out)", " 0 failed\n" } do
				expectText(output, text)
			end
		end)
	end)

	-- The stand-ins are shell scripts, and on a Mac the launcher could find the real Studio.
	local itOnLinux = if process.os == "linux" then it else itSKIP

	describe("the launcher", function()
		itOnLinux("finds Studio where Windows keeps it, and fails when a test does", function()
			local versions = `{FOLDER}/Roblox/Versions`
			fs.writeDir(`{versions}/version-of-the-player`)
			writeStandIn(`{versions}/version-1/RobloxStudioBeta.exe`, "FAIL a test\\r\\n7 passed, 1 failed\\r\\n")
			local code, output = launch({ SPEC }, { LOCALAPPDATA = FOLDER, ROBLOX_STUDIO = "" })
			expectSame(code, 1)
			expectText(output, "FAIL a test\n\n7 passed, 1 failed\n")
			expectSame(string.split(fs.readFile(`{FOLDER}/arguments`), "\n"), {
				"--task",
				"RunScript",
				"--localPlaceFile",
				`{process.cwd}build/studio/tests.rbxl`,
				"--runScriptFile",
				`{process.cwd}tests/studio/launch.luau`,
				"--outputFile",
				`{process.cwd}build/studio/output.log`,
				"--quitAfterExecution",
				"",
			})
		end)

		itOnLinux("does not pass when the binary that ROBLOX_STUDIO names gives no totals", function()
			local code, output = launch({ SPEC }, { ROBLOX_STUDIO = writeStandIn(`{FOLDER}/silent`, "Signed out") })
			expectSame(code, 2)
			expectText(output, "Signed out")
			expectText(output, "ended with code 0 and no totals")
		end)

		itOnLinux("says how to open the place where there is no Studio", function()
			local code, output = launch({ SPEC }, { LOCALAPPDATA = "", ROBLOX_STUDIO = "" })
			expectSame(code, 2)
			expectText(output, `Open {process.cwd}build/studio/tests.rbxl in Roblox Studio`)
		end)
	end)
end
