local Node = require("../tree/Node")

local function isListed(node)
	return node.parent ~= nil and node.parent.className == "Players"
end

local function Kick(node, reason)
	local realm = node.realm
	for _, client in realm.place.clients do
		if client.player == node.instance or client.localPlayer == node.instance then
			client.kickReason = reason or ""
		end
	end
end

local function Move(node, direction, relativeToCamera)
	local character = node.values.Character
	local humanoid = character and character:FindFirstChildOfClass("Humanoid")
	if humanoid then
		humanoid:Move(direction, relativeToCamera)
	end
end

return {
	methods = { Kick = Kick, Move = Move },
	events = { "CharacterAdded", "CharacterRemoving" },
	beforeMove = function(node)
		if isListed(node) then
			Node.fire(node.parent, "PlayerRemoving", node.instance)
		end
	end,
	afterMove = function(node)
		if isListed(node) then
			Node.fire(node.parent, "PlayerAdded", node.instance)
		end
	end,
}
