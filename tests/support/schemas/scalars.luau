local support = require("../../support")

local scalars = {}

local WHOLE = {
	u8 = { 0, 255 },
	u16 = { 0, 65535 },
	u32 = { 0, 2 ^ 32 - 1 },
	i8 = { -128, 127 },
	i16 = { -32768, 32767 },
	i32 = { -2 ^ 31, 2 ^ 31 - 1 },
	integer = { 1 - 2 ^ 53, 2 ^ 53 - 1 },
}

for name, range in WHOLE do
	scalars[name] = function(random)
		local schema, min, max, step = { type = name }, range[1], range[2], 1
		if random:chance(0.3) then
			min, max, step = 3, 99, random:pick({ 1, 4 })
			schema.min, schema.max, schema.step = min, max, if step > 1 then step else nil
		end
		return schema,
			function()
				local steps = random:integer(0, math.min((max - min) // step, 2 ^ 32))
				return random:pick({ min, max, min + steps * step, if min < 0 then random:integer(-128, 127) else min })
			end
	end
end

-- The bits of each mantissa, and the greatest power of two to scale it by.
local FLOATS = { f16 = { 11, 5 }, f32 = { 24, 104 }, f64 = { 52, 971 }, number = { 52, 20 } }

for name, format in FLOATS do
	scalars[name] = function(random)
		if random:chance(0.3) then
			local step = if random:chance(0.5) then 0.25 else nil
			return { type = name, min = -256, max = 256, step = step }, function()
				return random:integer(-1024, 1024) / 4
			end
		end
		local schema, limit = { type = name }, 2 ^ format[1] - 1
		if random:chance(0.2) then
			schema.finite = false
		end
		return schema,
			function()
				if schema.finite == false and random:chance(0.3) then
					return random:pick({ 0 / 0, math.huge, -math.huge })
				end
				return random:integer(-limit, limit) * 2 ^ random:integer(-24, format[2])
			end
	end
end

function scalars.boolean(random)
	return { type = "boolean" }, function()
		return random:chance(0.5)
	end
end

function scalars.string(random)
	if random:chance(0.3) then
		return { type = "string", utf8 = false, min = 1, max = 9 }, function()
			return buffer.tostring(random:bytes(random:integer(1, 9)))
		end
	end
	if random:chance(0.3) then
		local min, max = random:pick({ 0, 1, 3 }), random:pick({ 3, 40 })
		return { type = "string", count = "characters", min = min, max = max }, function()
			return string.rep(random:pick({ "a", "é", "😀" }), random:pick({ min, max, random:integer(min, max) }))
		end
	end
	return { type = "string" }, function()
		return string.rep(random:pick({ "a", " B", "é", "😀" }), random:pick({ 0, 1, 2, 5, 5, 32, 127, 128 }))
	end
end

function scalars.buffer(random)
	local max = random:pick({ 4, 200 })
	return { type = "buffer", max = if max == 4 then max else nil }, function()
		return random:bytes(random:integer(0, max))
	end
end

function scalars.literal(random)
	local pool = random:shuffle({ true, false, 0, 1, -2.5, "", "a", "1", "true", "é" } :: { any })
	local values = table.move(pool, 1, random:integer(1, #pool), 1, {})
	for extra = 1, if random:chance(0.05) then 300 else 0 do
		table.insert(values, 100 + extra)
	end
	return { type = "literal", values = values }, function()
		return random:pick(values)
	end
end

function scalars.enum(random)
	local name = random:pick({ "KeyCode", "Material", "NormalId" })
	local items = support.Enum[name]:GetEnumItems()
	return { type = "enum", enum = name }, function()
		return random:pick(items)
	end
end

return scalars
