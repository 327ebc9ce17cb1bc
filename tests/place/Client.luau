-- A player's machine: a realm with a link to the server, and the drivers that play its input.
local Channel = require("./wire/Channel")
local Node = require("./tree/Node")
local Realm = require("./Realm")
local defaultControls = require("./drivers/defaultControls")
local hierarchy = require("./tree/hierarchy")
local playerModule = require("./character/playerModule")
local replication = require("./wire/replication")
local spawning = require("./character/spawning")

local Client = setmetatable({}, Realm)
Client.__index = Client

local DRIVERS = {
	require("./drivers/buttons"),
	require("./drivers/focus"),
	require("./drivers/mouse"),
	require("./drivers/pads"),
	require("./drivers/touch"),
}
for _, driver in DRIVERS do
	for name, method in driver do
		Client[name] = method
	end
end

-- Machines do not share `os.clock`, so code that compares two of them should go wrong here too.
local CLOCK_OFFSET = 1024

local function copyStarterGui(self, isRespawn)
	for _, gui in self:service("StarterGui"):GetChildren() do
		if not isRespawn or not gui:IsA("LayerCollector") or gui.ResetOnSpawn then
			gui:Clone().Parent = self.localPlayer.PlayerGui
		end
	end
end

--- Adds the Player to the server, and builds the client from what the server has before PlayerAdded fires.
function Client.join(place, name, options)
	local self = setmetatable(Realm.new(place, "client", name), Client)
	self.clockOffset = CLOCK_OFFSET
	self.link = {
		latency = options.latency,
		jitter = options.jitter,
		loss = options.loss,
		reorder = options.reorder,
		stalled = false,
	}
	self.uplink, self.downlink, self.freeAt = Channel.new(self.link), Channel.new(self.link), {}
	self.sent, self.replicas, self.hidden = {}, {}, setmetatable({}, { __mode = "k" })
	self.hardware = {
		device = options.device,
		layout = options.layout,
		padBrand = options.padBrand,
		screen = options.screen,
		touchStick = options.touchStick,
		shiftLock = options.shiftLock,
	}

	local server = place.server
	local player, players = Node.new(server, "Player", name), Node.of(server:service("Players"))
	player.values.UserId, player.values.DisplayName, player.client = options.userId, name, self
	Node.attach(Node.new(server, "PlayerGui"), player)
	self.player = player.instance

	Node.attach(player, players)
	self:load(replication.join(self))
	table.remove(players.children)
	player.parent = nil
	self.localPlayer = self.replicas[player].instance

	self.userInput = Node.of(self:service("UserInputService"))
	self.contextActions = Node.of(self:service("ContextActionService"))
	self.guiService = Node.of(self:service("GuiService"))
	self.gamepadService = Node.of(self:service("GamepadService"))
	self.controlsHold = if place.options.defaultControls then defaultControls(self) else {}

	table.insert(place.clients, self)
	hierarchy.move(player, players)
	server:settle()

	local playerScripts = Node.attach(Node.new(self, "PlayerScripts"), self.replicas[player])
	for _, child in self:find("StarterPlayer.StarterPlayerScripts"):GetChildren() do
		child:Clone().Parent = playerScripts.instance
	end
	copyStarterGui(self, false)
	if place.options.characters then
		if place.options.defaultControls then
			playerModule(self)
		end
		spawning.spawn(self)
	end
	return self
end

function Client:respawn()
	if self.place.options.characters then
		spawning.spawn(self)
	end
	for _, gui in self.localPlayer.PlayerGui:GetChildren() do
		if not gui:IsA("LayerCollector") or gui.ResetOnSpawn then
			gui:Destroy()
		end
	end
	copyStarterGui(self, true)
	self:settle()
end

--- The Humanoid as this client sees it, once its character has arrived.
function Client:humanoid()
	local character = self.localPlayer.Character
	return character and character.Humanoid
end

function Client:sit(seat)
	local humanoid = Node.of(self:humanoid())
	Node.set(humanoid, "SeatPart", seat)
	Node.fire(humanoid, "Seated", seat ~= nil, seat)
	self:settle()
end

local function setHidden(self, instance, hidden)
	local node = Node.of(instance)
	assert(node and node.realm == self.place.server, "only the server's Instances can be hidden or revealed")
	self.hidden[node] = hidden
	replication.move(self, node)
end

function Client:hide(instance)
	setHidden(self, instance, true)
end

function Client:reveal(instance)
	setHidden(self, instance, nil)
end

--- Holds deferred handlers back until `play` returns, so that each sees its InputObject as the last driver left it.
function Client:together(play)
	local scheduler = self.scheduler
	scheduler.settle = function() end
	local ok, problem = pcall(play)
	scheduler.settle = nil
	scheduler:settle()
	if not ok then
		error(problem, 0)
	end
end

return Client
