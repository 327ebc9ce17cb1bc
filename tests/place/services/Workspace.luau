local Node = require("../tree/Node")

local function GetServerTimeNow(node)
	local place = node.realm.place
	return place.epoch + place.now
end

-- Each realm has its own, made when it is first asked for. It looks down -Z until something turns it.
local function getCamera(node)
	if node.camera == nil then
		node.camera = Node.attach(Node.new(node.realm, "Camera"), node)
		node.camera.isLocal, node.camera.values.CFrame = true, node.realm.globals.CFrame.identity
	end
	return node.camera.instance
end

return {
	methods = { GetServerTimeNow = GetServerTimeNow },
	properties = { CurrentCamera = { type = "Instance", readOnly = true, get = getCamera } },
}
