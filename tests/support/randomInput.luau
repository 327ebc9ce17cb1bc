-- Random input configs and play, for property tests.
local randomInput = {}

local KEYS = { "A", "S", "D", "LeftShift", "LeftControl", "MouseButton1", "ButtonA", "ButtonX" }
local BUTTONS = { "R2", "Thumbstick1Up", "Thumbstick1Left", "MouseWheelUp", "Shift", table.unpack(KEYS) }
local AREAS = { { stick = "Hud.Move" }, { drag = "Hud.Look" } }
local TRIGGERS = {
	{},
	{},
	{ hold = 0.2 },
	{ tap = 0.2 },
	{ on = "release" },
	{ hold = 0.1, on = "release" },
	{ taps = 2 },
	{ repeatAfter = 0.1, repeatEvery = 0.15 },
	{ toggle = true },
	{ processed = true },
	{ when = "armed" },
	{ pad = 2 },
	{ exact = true },
	{ tap = 0.2, only = true },
	{ taps = 2, only = true, repeatEvery = 0.15 },
	{ toggle = true, keep = true },
	{ when = { "armed", "!stunned" } },
}
randomInput.CONTEXTS = { "One", "Two", "Three" }
randomInput.ACTIONS = { "Hop", "Hit", "Duck", "Lean", "Move" }

local function members(random, count, depth)
	local list = table.move(random:shuffle(table.clone(BUTTONS)), 1, count, 1, {})
	if depth == 0 and random:chance(0.3) then
		list[1] = random:pick({
			{ key = list[1], taps = 2 },
			{ key = list[1], hold = 0.1 },
			{ combo = members(random, 2, 1) },
		})
	end
	return list
end

local function binding(random, action, toggles)
	local keys = members(random, 3, 0)
	local forms = {
		{ any = { keys[1] } },
		{ key = keys[2] },
		{ chord = { keys[1], keys[2] }, ordered = random:chance(0.3) },
		{ chord = { keys[1] }, optional = { keys[2] } },
		{ combo = { keys[1], keys[2] } },
		{ unique = { keys[1], keys[2] }, optional = { keys[3] } },
		{ gesture = random:pick({ "Tap", "LongPress" }) },
		random:pick({ table.clone(random:pick(AREAS)), { chord = { keys[2], random:pick(AREAS) } } }),
	}
	if action == "Lean" then
		forms = { forms[2], forms[3], forms[4], { positive = keys[1], negative = keys[2] }, { key = "MouseWheel" } }
	elseif action == "Move" then
		forms = { { up = keys[1], left = keys[2], down = keys[3] }, { key = "Thumbstick1" }, { gesture = "Pan" } }
		table.insert(forms, table.clone(random:pick(AREAS)))
	end
	local form = random:pick(forms)
	for key, value in random:pick(TRIGGERS) do
		form[key] = if key == "toggle" or key == "keep" then toggles else value
	end
	if form.up or form.positive then
		form.opposite = random:pick({ "cancel", "last", "first" })
	elseif form.key == "Thumbstick1" then
		form.perSecond = random:chance(0.5)
	elseif form.key == "Thumbstick1Up" or form.key == "Thumbstick1Left" then
		form.dominant = random:chance(0.5)
	end
	return form
end

function randomInput.config(random, toggles)
	local config = { actions = {}, contexts = {}, flags = { armed = random:chance(0.5), stunned = false } }
	for _, name in randomInput.ACTIONS do
		config.actions[name] = {
			type = if name == "Lean" then "axis1d" elseif name == "Move" then "axis2d" else "button",
			carry = random:chance(0.5),
			merge = random:pick({ "strongest", "sum" }),
			cooldown = if random:chance(0.2) then 0.3 else nil,
		}
	end
	for _, name in randomInput.CONTEXTS do
		local bindings = {}
		for _, action in randomInput.ACTIONS do
			for _ = 1, random:integer(0, 2) do
				bindings[action] = bindings[action] or {}
				table.insert(bindings[action], binding(random, action, toggles))
			end
		end
		table.insert(config.contexts, {
			name = name,
			priority = random:integer(1, 3),
			enabledByDefault = random:chance(0.7),
			sink = random:chance(0.8),
			modal = random:chance(0.15),
			exact = random:chance(0.1),
			queue = random:chance(0.2),
			maxActionsPerPress = if random:chance(0.2) then 1 else nil,
			when = if random:chance(0.1) then "!armed" else nil,
			bindings = bindings,
		})
	end
	return config
end

function randomInput.changeContexts(random, input)
	local name = random:pick(randomInput.CONTEXTS)
	if random:chance(0.2) then
		input:setFlag(random:pick({ "armed", "stunned" }), random:chance(0.5))
	elseif random:chance(0.6) then
		input:enableContext(name, { exclusive = random:chance(0.1) })
	else
		input:disableContext(name)
	end
end

-- One thing that a player, the engine or the game might do.
function randomInput.act(random, input)
	local roll, pad = random:number(), random:integer(1, 2)
	local function amount()
		return random:pick({ 0, 0, 0.125, 0.625, 1, -1 })
	end
	if roll < 0.08 then
		local raw = table.clone(random:pick(AREAS))
		raw.finger = pad
		if random:chance(0.7) then
			raw.kind, raw.x, raw.y = "move", amount(), amount()
		else
			raw.kind, raw.cancelled = "up", random:chance(0.3)
		end
		input:feed(raw)
	elseif roll < 0.55 then
		local kind = random:pick({ "down", "up" })
		input:feed({ kind = kind, input = random:pick(KEYS), pad = pad, processed = random:chance(0.1) })
	elseif roll < 0.68 then
		local name = random:pick({ "Thumbstick1", "R2", "MouseWheel" })
		input:feed({ kind = "move", input = name, x = amount(), y = amount(), pad = pad })
	elseif roll < 0.73 then
		local gesture, state =
			random:pick({ "Tap", "LongPress", "Pan" }), random:pick({ "begin", "change", "end", "cancel" })
		input:feed({ kind = "gesture", gesture = gesture, state = state, x = amount(), y = amount() })
	elseif roll < 0.9 then
		input:step(random:pick({ 0, 1 / 240, 1 / 60, 0.1, 0.25, 2 }))
	elseif roll < 0.91 then
		input:release(random:pick(randomInput.ACTIONS))
	elseif roll < 0.97 then
		randomInput.changeContexts(random, input)
	elseif roll < 0.98 then
		input:trigger("Hop", pad)
	else
		input:feed(random:pick({ { kind = "blur" }, { kind = "focus" }, { kind = "disconnect", pad = pad } }))
	end
end

-- Lets go of everything, with ordinary releases and no interruption.
function randomInput.releaseAll(input)
	for pad = 1, 2 do
		for _, key in KEYS do
			input:feed({ kind = "up", input = key, pad = pad })
		end
		input:feed({ kind = "move", input = "Thumbstick1", pad = pad })
		input:feed({ kind = "move", input = "R2", pad = pad })
		input:feed({ kind = "up", stick = "Hud.Move", finger = pad })
	end
	input:feed({ kind = "gesture", gesture = "LongPress", state = "end" })
	input:feed({ kind = "gesture", gesture = "Pan", state = "end" })
	input:step(1 / 60)
end

-- Makes listeners change contexts too, a bounded number of times.
function randomInput.meddle(random, input)
	local left = 40
	return input:onAction(function()
		if left > 0 and random:chance(0.15) then
			left -= 1
			randomInput.changeContexts(random, input)
		end
	end)
end

return randomInput
