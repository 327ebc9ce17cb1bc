local Place = require("../../tests/place")
local layOutScreen = require("./layOutScreen")
local output = require("../../tests/place/output")
local paint = require("./paint")
local roblox = require("@lune/roblox")

-- A script may answer a new AbsoluteSize with new sizes.
local ROUNDS = 3
-- What the headless place takes off a screen before it lays out Roblox's touch controls.
local PLACE_TOP_BAR = 58

local function findOverflows(box, found)
	if box.text and (box.text.truncated or not box.text.fits) then
		table.insert(found, `"{box.gui.Text}" does not fit {box.gui:GetFullName()}`)
	end
	for _, child in box.children do
		findOverflows(child, found)
	end
end

--- Plays a scene, and returns `{ name, svg, notes }` for each of its calls of `stage.shoot(name)`.
return function(scene, screen)
	local place, shots = Place.new(), {}
	local safeArea =
		roblox.Vector2.new(screen.width - 2 * screen.side, screen.height - screen.foot - screen.topBar + PLACE_TOP_BAR)
	local client = place:join("Ada", { device = screen.device, screen = safeArea })
	local stage = { place = place, client = client, Keywire = client:require("ReplicatedStorage.Keywire") }
	local robloxControls = client.touchControls or {}

	function stage.layOut()
		local boxes
		for _ = 1, ROUNDS do
			place:step()
			boxes = {}
			for _, gui in client.localPlayer.PlayerGui:GetChildren() do
				if gui:IsA("ScreenGui") and gui.Enabled and gui ~= robloxControls.gui then
					table.insert(boxes, layOutScreen(gui, screen))
				end
			end
		end
		return boxes
	end

	function stage.shoot(name)
		local boxes, errors = stage.layOut(), output.takeErrors()
		assert(#errors == 0, table.concat(errors, "\n"))
		local notes = output.takeWarnings()
		findOverflows({ children = boxes }, notes)
		local svg = paint(boxes, screen, client:service("GuiService").SelectedObject, robloxControls.button)
		table.insert(shots, { name = name, svg = svg, notes = table.concat(notes, "\n") })
	end

	scene(stage)
	return shots
end
