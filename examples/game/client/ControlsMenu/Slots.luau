--!strict
-- What the menu lists: a slot for each binding, or for each key of an axis such as W, A, S and D.
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Keywire = require(ReplicatedStorage:WaitForChild("Keywire"))
local input = require(script.Parent.Parent:WaitForChild("Input"))

export type Device = Keywire.Device
export type Place = Keywire.BindingSlot
export type Slot = Place & { name: string, label: string }

local LISTED = {
	{ context = "Gameplay", actions = { "Move", "Jump", "Dash", "OpenShop", "OpenControls" } },
	{ context = "Shop", actions = { "Buy", "CloseShop" } },
}
local DIRECTIONS = { "up", "down", "left", "right" }

local Slots = {}

local function labelOf(binding: any): string
	if type(binding) == "string" then
		return binding
	end
	local labels = {}
	for index, member in binding.chord or {} do
		labels[index] = labelOf(member)
	end
	return if #labels > 0 then table.concat(labels, "+") else binding.key or "Custom"
end

--- Such as "Jump" or "Move up". A second binding is "Jump 2".
function Slots.nameOf(place: Place): string
	local number = if place.index and place.index > 1 then ` {place.index}` else ""
	return `{place.action}{number}{if place.direction then ` {place.direction}` else ""}`
end

function Slots.list(device: Device): { Slot }
	local slots = {}
	local function add(context: string, action: string, index: number, direction: string?, label: string)
		local slot =
			{ context = context, action = action, device = device, index = index, direction = direction } :: any
		slot.name, slot.label = Slots.nameOf(slot), label
		table.insert(slots, slot)
	end
	for _, group in LISTED do
		for _, action in group.actions do
			local bindings: { any } = input:getBindings(group.context, action, device)
			if #bindings == 0 then
				add(group.context, action, 1, nil, "None")
			end
			for index, binding in bindings do
				if type(binding) == "table" and binding.up then
					for _, direction in DIRECTIONS do
						add(group.context, action, index, direction, labelOf(binding[direction] or "None"))
					end
				else
					add(group.context, action, index, nil, labelOf(binding))
				end
			end
		end
	end
	return slots
end

--- Puts a captured binding in a slot. Returns false if the action cannot use it.
function Slots.assign(slot: Slot, captured: Keywire.Binding): boolean
	local bindings: { any } = input:getBindings(slot.context, slot.action, slot.device)
	local index = slot.index or 1
	if slot.direction then
		bindings[index][slot.direction] = captured
	elseif slot.action == "Move" then
		-- A capture gives one direction of a stick, and Move wants all of it: a lone button could only push one way.
		local stick = string.match(labelOf(captured), "^Thumbstick%d")
		if stick == nil then
			return false
		end
		bindings[index] = stick
	else
		bindings[index] = captured
	end
	-- `rebind` throws on a binding that does not fit, and changes nothing.
	return (pcall(input.rebind, input, slot.context, slot.action, slot.device, bindings))
end

return Slots
