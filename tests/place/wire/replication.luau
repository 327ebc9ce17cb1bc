-- Copies the server's Instances to each client, in order with its reliable remote calls.
-- `client.sent` is the server's record of what the client was told; `client.replicas` is what has arrived.
local Node = require("../tree/Node")
local arguments = require("./arguments")
local hierarchy = require("../tree/hierarchy")

local replication = {}

local SERVER_ONLY = { ServerStorage = true, ServerScriptService = true }

local function isShownTo(client, node)
	local parent = node.parent
	return not (node.isLocal or client.hidden[node] or SERVER_ONLY[parent.className])
		and (node.className ~= "PlayerGui" or parent.instance == client.player)
end

local function snapshot(client, node)
	client.sent[node] = true
	local children = {}
	for _, child in node.children do
		if isShownTo(client, child) then
			table.insert(children, snapshot(client, child))
		end
	end
	return {
		origin = node,
		className = node.className,
		values = table.clone(node.values),
		attributes = node.attributes and table.clone(node.attributes),
		template = node.template,
		source = node.source,
		children = children,
	}
end

local function build(client, shot, built)
	local replica = Node.copy(client, shot)
	replica.origin = shot.origin
	client.replicas[shot.origin] = replica
	table.insert(built, replica)
	for _, child in shot.children do
		Node.attach(build(client, child, built), replica)
	end
	return replica
end

local function materialize(client, shot)
	local built = {}
	local root = build(client, shot, built)
	for _, replica in built do
		for name, value in replica.values do
			replica.values[name] = arguments.receive(value, client)
		end
	end
	return root
end

local function send(client, job)
	client.downlink:pushOrdered(client.place.now + client.link.latency, job)
end

local function withdraw(client, node)
	local gone, destroyed = Node.subtree(node), node.destroyed
	for _, each in gone do
		client.sent[each] = nil
	end
	send(client, function()
		local replica = client.replicas[node]
		for _, each in gone do
			client.replicas[each] = nil
		end
		if destroyed then
			hierarchy.destroy(replica)
		else
			hierarchy.move(replica, nil)
		end
	end)
end

--- The DataModel that a joining client starts with.
function replication.join(client)
	return materialize(client, snapshot(client, client.place.server.game))
end

--- Tells a client where a server node now is, if it may know.
function replication.move(client, node)
	local parent = node.parent
	if not (parent and client.sent[parent] and isShownTo(client, node)) then
		if client.sent[node] then
			withdraw(client, node)
		end
		return
	end
	local shot = if client.sent[node] then nil else snapshot(client, node)
	send(client, function()
		local replica = if shot then materialize(client, shot) else client.replicas[node]
		if not replica.destroyed then
			hierarchy.move(replica, client.replicas[parent])
		end
	end)
end

--- Repeats `setter(node, name, value)` on the client's replica.
function replication.change(client, node, setter, name, value)
	if not client.sent[node] then
		return
	end
	local function apply()
		if client.replicas[node] then
			setter(client.replicas[node], name, arguments.receive(value, client))
		end
	end
	send(client, function()
		if client.place.options.lateProperties then
			client.downlink:push(client.place.now, apply)
		else
			apply()
		end
	end)
end

return replication
