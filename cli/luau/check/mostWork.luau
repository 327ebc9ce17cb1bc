--!strict
-- An estimate of the work that the costliest value of a schema takes to read, from the codec's own costs.

local costs = require("@keywire/codec/work/costs")

--- The part of a schema that is allowed to be longest. `name` is that of the field that holds it, if any.
export type Longest = { kind: string, max: number, name: (string | number)? }

--- `work` is what the bytes decide, beyond the node's fixed cost.
type Growth = { work: number, longest: Longest? }

local RECURSIVE: Growth = { work = math.huge, longest = { kind = "ref", max = math.huge } }

local function longer(a: Longest?, b: Longest?): Longest?
	return if a == nil or (b and b.max > a.max) then b else a
end

local function growthOf(node: any, known: { [any]: Growth }): Growth
	if known[node] then
		return known[node]
	end
	known[node] = RECURSIVE
	local kind, work, longest = node.kind, 0, nil :: Longest?
	local function within(child: any, name: (string | number)?): number
		local growth = growthOf(child, known)
		local found = growth.longest
		longest = longer(longest, found and { kind = found.kind, max = found.max, name = found.name or name })
		return growth.work
	end
	local function repeated(max: number, each: number): number
		longest = longer({ kind = kind, max = max }, longest)
		return if max == 0 then 0 else max * each
	end
	local function item(child: any): number
		return costs.costOf(child).each + within(child)
	end
	local function branch(child: any): number
		local alone = costs.costOf(child).alone
		return (if alone > costs.LIGHT_BRANCH then alone else 0) + within(child)
	end

	if kind == "string" or kind == "buffer" then
		work = repeated(node.max, costs.BYTE_WORK)
	elseif kind == "unknown" then
		work = repeated(math.huge, 1)
	elseif kind == "array" then
		work = repeated(node.max, item(node.item))
	elseif kind == "map" then
		work = repeated(node.max, item(node.key) + item(node.value) + costs.ENTRY_WORK)
	elseif kind == "tuple" then
		work = if node.rest then repeated(node.maxRest, item(node.rest) + costs.REST_WORK) else 0
		for _, child in node.items do
			work += within(child)
		end
	elseif kind == "ref" then
		work = branch(node.definition.load())
	elseif node.fields then
		for _, field in node.fields do
			work += within(field.node, field.key)
		end
	elseif node.variants or node.members then
		for _, child in node.variants or node.members do
			work = math.max(work, branch(child.node or child))
		end
	elseif node.inner then
		work = if kind == "optional" then branch(node.inner) else within(node.inner)
	end
	known[node] = { work = work, longest = longest }
	return known[node]
end

return function(node: any): (number, Longest?)
	local growth = growthOf(node, {})
	return costs.costOf(node).alone + growth.work, growth.longest
end
