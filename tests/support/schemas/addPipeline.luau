-- Checks pass whatever `make` gives, yet refuse some of what damage makes of it.
local function isNotTwo(value)
	return value ~= 2 or "must not be 2."
end

local ANY_TYPE = {
	function(_, schema)
		schema.freeze = true
	end,
	function(_, schema)
		schema.message = "is wrong."
	end,
	function(_, schema, make)
		schema.default = make()
	end,
	function(_, schema)
		schema.transform = function(value)
			return value
		end
	end,
}

local BY_TYPE = {}

function BY_TYPE.string(random, schema)
	if schema.min then
		schema.coerce = true
	elseif random:chance(0.5) then
		schema.transform = random:pick({ "trim", "lowercase", "uppercase" })
	else
		schema.pattern = "^[^\0\1]*$"
	end
end

function BY_TYPE.u8(_, schema)
	schema.coerce, schema.check = true, if schema.min then isNotTwo else nil
end

function BY_TYPE.boolean(_, schema)
	schema.coerce = true
end

--- Gives a schema one option that coerces, checks or transforms.
return function(random, schema, make)
	local add = if random:chance(0.7) then BY_TYPE[schema.type] else nil
	(add or random:pick(ANY_TYPE))(random, schema, make)
end
