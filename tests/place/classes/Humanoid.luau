-- With no physics, a Humanoid only keeps what it was last told.
local Enum = require("../types/Enum")
local Node = require("../tree/Node")

local methods = {}

function methods.Move(node, direction, relativeToCamera)
	local globals = node.realm.globals
	if relativeToCamera then
		local right = globals.workspace.CurrentCamera.CFrame.RightVector
		direction = right * direction.X + right:Cross(globals.Vector3.yAxis) * direction.Z
	end
	Node.set(node, "MoveDirection", if direction.Magnitude > 1 then direction.Unit else direction)
end

function methods.GetState(node)
	return node.state or Enum.HumanoidStateType.Running
end

function methods.ChangeState(node, state)
	node.state = state
end

local function getRootPart(node)
	return node.parent and node.parent.instance:FindFirstChild("HumanoidRootPart")
end

return {
	methods = methods,
	events = { "Died", "Seated", "StateChanged" },
	properties = {
		Jump = { default = false },
		MoveDirection = { type = "Vector3", readOnly = true },
		RootPart = { type = "Instance", readOnly = true, get = getRootPart },
		SeatPart = { type = "Instance", readOnly = true },
	},
	create = function(node)
		node.values.MoveDirection = node.realm.globals and node.realm.globals.Vector3.zero
	end,
}
