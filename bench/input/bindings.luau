-- The keys that the input suite presses, and what is bound to them.
local KEYS = string.split(
	"A B C D E F G H J K L M N P Q R S T U V W X Y Z One Two Three Four Five Six Seven Eight Nine Zero "
		.. "F1 F2 F3 F4 F5 F6 F7 F8 Space Return Comma Period Minus Equals Semicolon Quote",
	" "
)

local MODIFIERS = {
	{ "Ctrl" },
	{ "Shift" },
	{ "Alt" },
	{ "Ctrl", "Shift" },
	{ "Ctrl", "Alt" },
	{ "Shift", "Alt" },
	{ "Ctrl", "Shift", "Alt" },
}

local function onEachKey(prefix: string, modifiers: { string }?, into: { [string]: any }?): { [string]: any }
	local bound = into or {}
	for _, key in KEYS do
		if modifiers then
			local chord = table.clone(modifiers)
			table.insert(chord, key)
			bound[prefix .. key] = { { chord = chord } }
		else
			bound[prefix .. key] = { key }
		end
	end
	return bound
end

--- 50 actions, one on each key.
local function small(): { any }
	return { { name = "Gameplay", enabledByDefault = true, bindings = onEachKey("Play") } }
end

--- 50 actions, one on Ctrl with each key.
local function smallChords(): { any }
	return { { name = "Gameplay", enabledByDefault = true, bindings = onEachKey("Ctrl", { "Ctrl" }) } }
end

--- 500 actions, ten on each key: 50 plain and 350 chords, then 50 in a lower context and 50 in a disabled one.
local function large(): { any }
	local gameplay = onEachKey("Play")
	for _, modifiers in MODIFIERS do
		onEachKey(table.concat(modifiers), modifiers, gameplay)
	end
	return {
		{ name = "Menu", priority = 100, bindings = onEachKey("Menu") },
		{ name = "Gameplay", priority = 50, enabledByDefault = true, bindings = gameplay },
		{ name = "World", priority = 10, enabledByDefault = true, bindings = onEachKey("World") },
	}
end

return {
	KEYS = KEYS,
	small = small,
	smallChords = smallChords,
	large = large,
}
