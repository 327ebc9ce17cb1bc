local eachEngine = require("./eachEngine")
local story = require("../../support/inputStory")
local support = require("../../support")

local JUMP = story.game({ Jump = { "Space" } })

return function()
	eachEngine(nil, function(title, start)
		describe(`a frame {title}`, function()
			it("shows a tap to RenderStepped and Heartbeat, once each", function()
				local client, input, _, played = start(JUMP)
				local seen = {}
				for _, phase in { "RenderStepped", "Heartbeat" } do
					client:service("RunService")[phase]:Connect(function()
						if input:justPressed("Jump") and input:justReleased("Jump") then
							table.insert(seen, phase)
						end
					end)
				end
				played.place:step()
				client:tap("Space")
				played.place:advance(0.1)
				support.expectSame(seen, { "RenderStepped", "Heartbeat" })
			end)

			it("goes on when a script takes the focus in the middle of it", function()
				local client, input, _, played = start(JUMP)
				local box = client:create("TextBox", { Parent = client.localPlayer.PlayerGui })
				local seen = 0
				client:service("RunService").RenderStepped:Connect(function()
					if input:justPressed("Jump") then
						box:CaptureFocus()
					end
				end)
				client:service("RunService").Heartbeat:Connect(function()
					seen += if input:justPressed("Jump") then 1 else 0
				end)
				client:press("Space")
				played.place:advance(0.1)
				support.expectSame({ seen, input:isPressed("Jump") }, { 1, false })
			end)

			it("keeps a tap at 120 frames a second for a reader at 30", function()
				for tapAt = 1, 4 do
					local client, input, _, played = start(JUMP)
					local count = 0
					for frame = 1, 12 do
						if frame == tapAt then
							client:tap("Space")
						end
						played.place:step(1 / 120)
						if frame % 4 == 0 and input:consume("Jump") then
							count += 1
						end
					end
					support.expectSame(count, 1)
				end
			end)

			it("times a hold by the engine's clock", function()
				local client, input, heard, played = start(story.game({ Open = { { key = "E", hold = 0.5 } } }))
				played.place:advance(1)
				client:press("E")
				played.place:step(0.25)
				support.expectNear(input:getProgress("Open"), 0.5)
				heard()
				played.place:step(0.4)
				heard("Open Started")
				support.expectNear(played.events[1].time, 1.5)
			end)

			it("plays a recording in real time, in place of live input", function()
				local client, input, heard, played = start(JUMP)
				local recorder = input:record()
				played.place:advance(0.2)
				client:hold("Space", 0.5)
				local recording = recorder:stop()
				heard("Jump Started", "Jump Ended")
				local playback = input:replay(recording)
				client:tap("Space")
				played.place:advance(0.1)
				heard()
				played.place:advance(0.2)
				heard("Jump Started")
				played.place:advance(0.5)
				heard("Jump Ended")
				support.expectNear(played.events[4].duration, 0.5)
				support.expectSame(playback:isPlaying(), false)
			end)
		end)
	end)
end
