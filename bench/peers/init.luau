-- Other libraries, as npm installed them, with the roblox-ts runtime that they need.
local peers = {}

--- For the `mounts` option of a place.
peers.mounts = { ["ReplicatedStorage.Peers"] = "bench/peers/peers.project.json" }

--- Loads an `@rbxts` package that peers.project.json lists.
function peers.import(realm: any, name: string): any
	local runtime = realm:require("ReplicatedStorage.Peers.include.RuntimeLib")
	local root = realm:find("ReplicatedStorage.Peers")
	return realm:run(function()
		return runtime.import(root, runtime.getModule(root, "@rbxts", name))
	end)
end

return peers
