--!strict
-- Restores the player's bindings from the server, then sends it every change.
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local client = require(ReplicatedStorage.Shared.Network).client
local input = require(script.Parent.Parent.Input)

local RETRY_SECONDS, LONGEST_RETRY_SECONDS = 2, 60

-- What the player changed while the save was on its way goes on top of it.
local function restore(save: unknown): boolean
	local early = input:exportBindings().changes
	input:importBindings(save)
	for _, change in early do
		input:rebind(change.context, change.action, change.device, change.bindings)
	end
	return #early > 0
end

local function load(report: (string) -> ()): unknown
	local delay = RETRY_SECONDS
	while true do
		local result = client:invoke("LoadBindings")
		if result.ok and result.value.loaded then
			return result.value.save
		end
		report("Your controls could not be loaded. Changes are not saved until they are.")
		task.wait(delay)
		delay = math.min(delay * 2, LONGEST_RETRY_SECONDS)
	end
end

--- Yields until the save is loaded. `report` gets a line for the player whenever there is news.
return function(report: (string) -> ())
	local isChanged, isSending = false, false

	local function send()
		while isChanged do
			isChanged = false
			local result = client:invoke("SaveBindings", input:exportBindings())
			if not result.ok then
				-- Over the rate, or timed out. A whole save is safe to repeat.
				isChanged = true
				task.wait(RETRY_SECONDS)
			elseif not result.value then
				report("The server did not take these controls. They last until you leave.")
			end
		end
		isSending = false
	end

	local function onChanged()
		isChanged = true
		report("Saving...")
		if not isSending then
			isSending = true
			task.defer(send) -- a reset changes many actions, and makes one save
		end
	end

	client:on("BindingsStored", function(isStored: boolean)
		if not isSending then
			report(if isStored then "Saved." else "Not saved yet. Trying again...")
		end
	end)

	report("Loading your controls...")
	local hasEarlyChanges = restore(load(report))
	report("")
	input.bindingsChanged:Connect(onChanged)
	if hasEarlyChanges then
		onChanged()
	end
end
