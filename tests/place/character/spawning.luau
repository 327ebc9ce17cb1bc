-- A player's character, made by the server and replicated like any other Model.
local Node = require("../tree/Node")
local replication = require("../wire/replication")
local scripts = require("../runtime/scripts")

local spawning = {}

local function setCharacter(player, _, character)
	if player.values.Character then
		Node.fire(player, "CharacterRemoving", player.values.Character)
	end
	player.values.Character = character
	Node.announceChange(player, "Character")
	if character then
		Node.fire(player, "CharacterAdded", character)
		scripts.start(Node.of(character))
	end
end

local function assign(client, character)
	local player = Node.of(client.player)
	for _, other in client.place.clients do
		replication.change(other, player, setCharacter, "Character", character)
	end
	setCharacter(player, "Character", character)
end

function spawning.remove(client)
	local character = client.player.Character
	if character then
		assign(client, nil)
		character:Destroy()
	end
end

function spawning.spawn(client)
	local server = client.place.server
	spawning.remove(client)
	local character = server:create("Model", { Name = client.name })
	server:create("Humanoid", { Parent = character })
	local root = server:create("Part", { Name = "HumanoidRootPart", Parent = character })
	Node.of(root).values.AssemblyLinearVelocity = server.globals.Vector3.zero
	for _, child in server:find("StarterPlayer.StarterCharacterScripts"):GetChildren() do
		child:Clone().Parent = character
	end
	character.Parent = server.globals.workspace
	assign(client, character)
	server:settle()
end

return spawning
