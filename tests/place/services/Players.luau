local methods = {}

function methods.GetPlayers(node)
	local players = {}
	for _, child in node.children do
		if child.className == "Player" then
			table.insert(players, child.instance)
		end
	end
	return players
end

function methods.GetPlayerByUserId(node, userId)
	for _, player in methods.GetPlayers(node) do
		if player.UserId == userId then
			return player
		end
	end
	return nil
end

return {
	methods = methods,
	events = { "PlayerAdded", "PlayerRemoving" },
	properties = {
		LocalPlayer = {
			readOnly = true,
			get = function(node)
				return node.realm.localPlayer
			end,
		},
	},
}
