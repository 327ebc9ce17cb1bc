local Node = require("../tree/Node")
local owners = require("../runtime/owners")

local methods = {}

local function isEditing(node)
	local edit = node.realm.place.options.edit
	return edit == "solo" or edit == "collaborative"
end

function methods.IsServer(node)
	return node.realm.side == "server" and node.realm.place.options.edit ~= "collaborative"
end

function methods.IsClient(node)
	return node.realm.side == "client" or isEditing(node)
end

function methods.IsStudio(node)
	return node.realm.place.options.studio or isEditing(node)
end

function methods.IsRunning(node)
	return not node.realm.place.options.edit
end

-- Only plugins may ask, and here they run in edit mode alone.
function methods.IsEdit(node)
	return isEditing(node) or error("The current thread cannot call 'IsEdit' (lacking capability Plugin)", 3)
end

function methods.BindToRenderStep(node, name, priority, callback)
	if type(name) ~= "string" or type(priority) ~= "number" or type(callback) ~= "function" then
		error("BindToRenderStep takes a name, a priority and a function", 3)
	end
	local steps = table.clone(node.renderSteps)
	local index = #steps + 1
	while index > 1 and steps[index - 1].priority > priority do
		index -= 1
	end
	table.insert(steps, index, { name = name, priority = priority, callback = callback, owner = owners.current() })
	node.renderSteps = steps
end

function methods.UnbindFromRenderStep(node, name)
	local steps = {}
	for _, step in node.renderSteps do
		if step.name == name then
			step.callback = nil
		else
			table.insert(steps, step)
		end
	end
	node.renderSteps = steps
end

local function phase(node, event, ...)
	local signal = node.signals and node.signals[event]
	if signal then
		signal:fire(...)
		node.realm.scheduler:settle()
	end
end

local function runFrame(node, dt)
	local realm = node.realm
	for _, step in node.renderSteps do
		if step.callback then
			realm.scheduler:callAs(step.owner, step.callback, dt)
		end
	end
	realm.scheduler:settle()
	phase(node, "PreRender", dt)
	phase(node, "RenderStepped", dt)
	phase(node, "PreAnimation", dt)
	phase(node, "Stepped", realm.globals.time(), dt)
	phase(node, "PreSimulation", dt)
	phase(node, "PostSimulation", dt)
	realm.scheduler:runTimers()
	Node.fire(node, "Heartbeat", dt)
	realm.scheduler:settle()
end

return {
	methods = methods,
	events = { "PreRender", "RenderStepped", "PreAnimation", "Stepped", "PreSimulation", "PostSimulation", "Heartbeat" },
	sides = {
		PreRender = "client",
		RenderStepped = "client",
		BindToRenderStep = "client",
		UnbindFromRenderStep = "client",
	},
	create = function(node)
		node.renderSteps = {}
	end,
	runFrame = runFrame,
}
