-- Random schemas, and random values that they carry exactly (a CFrame's rotation aside).
-- Each type is one entry of a table: `function(random, draw)`, which gives a schema and a function that makes values.
local addPipeline = require("@self/addPipeline")
local containers = require("@self/containers")
local datatypes = require("@self/datatypes")
local scalars = require("@self/scalars")
local typeNames = require("@self/typeNames")

local function namesIn(tables, only)
	local names = {}
	for _, name in only or typeNames do
		for _, entries in tables do
			if entries[name] and table.find(typeNames, name) then
				table.insert(names, name)
			end
		end
	end
	return names
end

local function drawAt(random, options, depth)
	local draw = { compact = options.compact ~= false }

	--- A schema of the named type, which is never optional.
	function draw.named(name)
		local entry = scalars[name] or datatypes[name] or containers[name]
		assert(entry, `tests/support/schemas cannot make a "{name}"`)
		return entry(random, drawAt(random, options, depth - 1))
	end

	--- A schema of any type, which is never optional.
	function draw.required()
		local nests = depth > 0 and random:chance(0.7)
		local schema, make =
			draw.named(random:pick(namesIn(if nests then { containers } else { scalars, datatypes }, options.only)))
		if options.pipeline and random:chance(0.15) then
			addPipeline(random, schema, make)
		end
		return schema, make
	end

	function draw.any()
		local schema, make = draw.required()
		if random:chance(0.8) then
			return schema, make
		end
		schema.optional = true
		return schema, function()
			return if random:chance(0.5) then make() else nil
		end
	end

	return draw
end

--- Options: `depth`, the levels of containers; `type`, the outermost type; `only`, the types to draw from; `pipeline`,
--- whether to add coercion, checks and transforms, after which a value stays valid but may not come back the same;
--- `compact`, false to leave out compact vectors and CFrames, which can read the same value from different bytes.
return function(random, options)
	local draw = drawAt(random, options, options.depth)
	if options.type then
		return draw.named(options.type)
	end
	return draw.any()
end
