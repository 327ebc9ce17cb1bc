local Enum = require("../types/Enum")
local Node = require("../tree/Node")
local typeOf = require("../types/typeOf")

local DEFAULT_PRIORITY = Enum.ContextActionPriority.Medium.Value
local MAX_TOUCH_BUTTONS = 7
local STATES, PASS = Enum.UserInputState, Enum.ContextActionResult.Pass

local methods = {}

local function callHandler(action, state, input, outcome)
	outcome.passed = action.handler(action.name, state, input) == PASS
end

--- Returns whether the handler sank the input, as one that yields, throws or returns nothing does.
local function handle(service, action, state, input)
	local outcome = { passed = false }
	service.realm.scheduler:call(callHandler, action, state, input.instance, outcome)
	return not outcome.passed
end

local function cancel(service, action, input)
	action.begun[input] = nil
	handle(service, action, STATES.Cancel, input)
end

local function isBoundTo(action, input)
	return action.inputs[input.values.KeyCode] or action.inputs[input.values.UserInputType]
end

--- Offers an input to each action from the top down, and returns whether one sank it.
local function offer(service, input)
	local values = input.values
	if not (service.bound[values.KeyCode] or service.bound[values.UserInputType]) then
		return false
	end
	local state = values.UserInputState
	for _, action in service.actions do
		if isBoundTo(action, input) and service.byName[action.name] == action then
			if state ~= STATES.Change then
				action.begun[input] = state == STATES.Begin or nil
			end
			if handle(service, action, state, input) then
				return true
			end
		end
	end
	return false
end

local function reindex(service)
	service.actions, service.bound = {}, {}
	for _, action in service.byName do
		table.insert(service.actions, action)
		for item in action.inputs do
			service.bound[item] = true
		end
	end
	table.sort(service.actions, function(a, b)
		return if a.priority == b.priority then a.order > b.order else a.priority > b.priority
	end)
end

local function addTouchButton(service, action)
	local client = service.realm
	local playerGui = client.localPlayer.PlayerGui
	local gui = playerGui:FindFirstChild("ContextActionGui")
		or client:create("ScreenGui", { Name = "ContextActionGui", ResetOnSpawn = false, Parent = playerGui })
	if #gui:GetChildren() == MAX_TOUCH_BUTTONS then
		return
	end
	action.button = client:create("ImageButton", { Name = "ContextActionButton", Parent = gui })
	for _, event in { "InputBegan", "InputChanged", "InputEnded" } do
		action.button[event]:Connect(function(input)
			handle(service, action, input.UserInputState, Node.of(input))
		end)
	end
end

function methods.UnbindAction(service, name)
	local action = service.byName[name]
	if action == nil then
		return
	end
	service.byName[name] = nil
	reindex(service)
	if action.button then
		action.button:Destroy()
	end
	for input in action.begun do
		cancel(service, action, input)
	end
end

function methods.UnbindAllActions(service)
	for _, action in service.actions do
		methods.UnbindAction(service, action.name)
	end
end

function methods.BindActionAtPriority(service, name, handler, wantsButton, priority, ...)
	if type(name) ~= "string" or type(handler) ~= "function" or type(wantsButton) ~= "boolean" then
		error("BindAction takes a name, a function, a boolean and inputs", 3)
	elseif type(priority) ~= "number" then
		error("BindActionAtPriority takes a number as its priority", 3)
	end
	local inputs = {}
	for index = 1, select("#", ...) do
		local item = select(index, ...)
		if typeOf(item) ~= "EnumItem" or (item.EnumType ~= Enum.KeyCode and item.EnumType ~= Enum.UserInputType) then
			error(`BindAction takes KeyCode and UserInputType items here, not {item}`, 3)
		end
		inputs[item] = true
	end
	methods.UnbindAction(service, name)
	service.binds += 1
	local action = { name = name, handler = handler, priority = priority, order = service.binds, inputs = inputs }
	action.inputTypes, action.wantsButton, action.begun = { ... }, wantsButton, {}
	service.byName[name] = action
	reindex(service)
	if wantsButton and service.realm.userInput.values.TouchEnabled then
		addTouchButton(service, action)
	end

	local actions = service.actions
	for index = table.find(actions, action) + 1, #actions do
		for input in actions[index].begun do
			if isBoundTo(action, input) then
				cancel(service, actions[index], input)
			end
		end
	end
end

function methods.BindAction(service, name, handler, wantsButton, ...)
	methods.BindActionAtPriority(service, name, handler, wantsButton, DEFAULT_PRIORITY, ...)
end

function methods.GetBoundActionInfo(service, name)
	local action = service.byName[name]
	return if action == nil
		then {}
		else {
			stackOrder = action.order,
			priorityLevel = action.priority,
			createTouchButton = action.wantsButton,
			inputTypes = table.clone(action.inputTypes),
			title = action.title,
			image = action.image,
			description = action.description,
		}
end

function methods.GetAllBoundActionInfo(service)
	local all = {}
	for name in service.byName do
		all[name] = methods.GetBoundActionInfo(service, name)
	end
	return all
end

function methods.GetButton(service, name)
	return service.byName[name] and service.byName[name].button
end

function methods.SetPosition(service, name, position)
	local button = methods.GetButton(service, name)
	if button then
		button.Position = position
	end
end

for method, field in { SetTitle = "title", SetImage = "image", SetDescription = "description" } do
	methods[method] = function(service, name, text)
		assert(type(text) == "string", `{method} takes a string`)
		if service.byName[name] then
			service.byName[name][field] = text
		end
	end
end

return {
	side = "client",
	methods = methods,
	create = function(service)
		service.byName, service.actions, service.bound, service.binds = {}, {}, {}, 0
	end,
	offer = offer,
}
