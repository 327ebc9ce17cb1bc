-- Moving, destroying and cloning nodes, with the events that Roblox fires.
local Node = require("./Node")
local owners = require("../runtime/owners")

local hierarchy = {}

--- Fires `event` for each moved node, on `first` and its ancestors, short of those that hold `other` too.
local function tellAncestors(first, other, event, moved)
	local ancestor = first
	while ancestor and not Node.isWithin(other, ancestor) do
		if ancestor.signals and ancestor.signals[event] then
			for _, node in moved do
				Node.fire(ancestor, event, node.instance)
			end
		end
		ancestor = ancestor.parent
	end
end

function hierarchy.move(node, parent)
	local old = node.parent
	if old == parent then
		return
	end
	local moved = Node.subtree(node)
	if node.class.beforeMove then
		node.class.beforeMove(node, parent)
	end
	tellAncestors(old, parent, "DescendantRemoving", moved)

	old = node.parent
	if old then
		table.remove(old.children, table.find(old.children, node))
	end
	node.parent = nil
	if parent then
		Node.attach(node, parent)
	end
	node.realm:onMoved(node)

	if old then
		Node.fire(old, "ChildRemoved", node.instance)
	end
	if parent then
		Node.fire(parent, "ChildAdded", node.instance)
		Node.fire(parent, "child named", node.instance)
	end
	tellAncestors(parent, old, "DescendantAdded", moved)
	for _, each in moved do
		Node.fire(each, "AncestryChanged", node.instance, parent and parent.instance)
	end
	Node.announceChange(node, "Parent")
	if node.class.afterMove then
		node.class.afterMove(node)
	end
end

function hierarchy.destroy(node)
	if node.destroyed then
		return
	end
	node.destroyed = true
	Node.fire(node, "Destroying")
	hierarchy.move(node, nil)
	for _, child in table.clone(node.children) do
		hierarchy.destroy(child)
	end
	for _, signal in node.signals or {} do
		signal:destroy()
	end
	if node.owner then
		owners.stop(node.owner, node.realm.place.options.closesStoppedThreads)
	end
end

local function copyTree(realm, original, copies)
	local node = Node.copy(realm, original)
	copies[original] = node
	for _, child in original.children do
		if child.values.Archivable ~= false then
			Node.attach(copyTree(realm, child, copies), node)
		end
	end
	return node
end

--- Copies a node or a blueprint into `realm`. References inside it point at the copies.
function hierarchy.clone(realm, root)
	local copies = {}
	local clone = copyTree(realm, root, copies)
	for original, node in copies do
		for name, value in node.values do
			local target = copies[Node.of(value) or false]
			if target then
				node.values[name] = target.instance
			end
		end
		if original.references then
			for name, target in original.references do
				node.values[name] = copies[target].instance
			end
		end
	end
	return clone
end

return hierarchy
