-- Roblox's fonts are not here, so letters have the rough widths of a sans-serif, in ems. The picture stretches each line
-- to that width, which makes the layout the same on every machine.
local Node = require("../../tests/place/tree/Node")

local WIDTHS = { [" ijlI.,:;'|!"] = 0.27, ["ftr()[]-/1"] = 0.38, ["mwMW@%"] = 0.86, ["ABCDGHKNOQRUVXY"] = 0.68 }
local OTHER_WIDTH, WIDE_SCRIPTS, BOLD = 0.56, 0x2E80, 1.06
-- TextSize is the height of a line, not of an em.
local EM = 0.84
local LARGEST_SCALED = 100

local widths = {}
for letters, width in WIDTHS do
	for _, code in utf8.codes(letters) do
		widths[code] = width
	end
end

local function weightOf(gui)
	local font = Node.of(gui).values.Font
	local name = if font then font.Name else ""
	return if string.find(name, "Bold") then 700 elseif string.find(name, "Medium") then 500 else 400
end

local function setAt(gui, size, room)
	local block = { lines = {}, width = 0, size = size, em = size * EM, weight = weightOf(gui) }
	local function measure(text)
		local total = 0
		for _, code in utf8.codes(text) do
			total += widths[code] or (if code >= WIDE_SCRIPTS then 1 else OTHER_WIDTH)
		end
		return math.ceil(total * block.em * (if block.weight == 700 then BOLD else 1))
	end
	local function add(text)
		if gui.TextTruncate.Name ~= "None" and measure(text) > room then
			repeat
				text = string.sub(text, 1, utf8.offset(text, -1) - 1)
			until text == "" or measure(`{text}...`) <= room
			text, block.truncated = `{text}...`, true
		end
		table.insert(block.lines, { text = text, width = measure(text) })
		block.width = math.max(block.width, measure(text))
	end
	for _, paragraph in string.split(gui.Text, "\n") do
		local line
		for _, word in string.split(paragraph, " ") do
			if line and (gui.TextWrapped or gui.TextScaled) and measure(`{line} {word}`) > room then
				add(line)
				line = nil
			end
			line = if line then `{line} {word}` else word
		end
		add(line)
	end
	block.pitch = size * gui.LineHeight
	block.height = size + (#block.lines - 1) * block.pitch
	return block
end

--- The text of `gui` as `lines`, with their `width` and `height`, wrapped, scaled or cut short for that much room.
return function(gui, width, height)
	local limits = gui:FindFirstChildOfClass("UITextSizeConstraint")
	local least, most = if limits then limits.MinTextSize else 1, if limits then limits.MaxTextSize else LARGEST_SCALED
	local block
	for size = if gui.TextScaled then most else math.clamp(gui.TextSize, least, most), least, -1 do
		block = setAt(gui, size, math.max(width, 0))
		block.fits = block.width <= width + 0.5 and block.height <= height + 0.5
		if block.fits or not gui.TextScaled then
			break
		end
	end
	return block
end
