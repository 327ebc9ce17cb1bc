--!native
--!optimize 2
-- Entities as a compiler would write them, with the same checks: the limit for a codec that is built at run time.
local function serialize(_: unknown, entities: { any }): { buffer: buffer, blobs: { unknown } }
	local count = #entities
	assert(count <= 65535 and next(entities, if count > 0 then count else nil) == nil, "not a list")
	local bytes = buffer.create(2 + count * 6)
	buffer.writeu16(bytes, 0, count)
	local at = 2
	for index = 1, count do
		local entity = entities[index]
		assert(type(entity) == "table", "not a record")
		local a, b, c, d, e, f = entity.id, entity.x, entity.y, entity.z, entity.orientation, entity.animation
		if
			not (
				a >= 0
				and a <= 255
				and a % 1 == 0
				and b >= 0
				and b <= 255
				and b % 1 == 0
				and c >= 0
				and c <= 255
				and c % 1 == 0
			)
		then
			error("not a u8")
		end
		if
			not (
				d >= 0
				and d <= 255
				and d % 1 == 0
				and e >= 0
				and e <= 255
				and e % 1 == 0
				and f >= 0
				and f <= 255
				and f % 1 == 0
			)
		then
			error("not a u8")
		end
		buffer.writeu8(bytes, at, a)
		buffer.writeu8(bytes, at + 1, b)
		buffer.writeu8(bytes, at + 2, c)
		buffer.writeu8(bytes, at + 3, d)
		buffer.writeu8(bytes, at + 4, e)
		buffer.writeu8(bytes, at + 5, f)
		at += 6
	end
	return { buffer = bytes, blobs = {} }
end

local function deserialize(_: unknown, bytes: buffer): { ok: boolean, value: any }
	local count = buffer.readu16(bytes, 0)
	assert(buffer.len(bytes) == 2 + count * 6, "wrong length")
	local entities = table.create(count)
	local at = 2
	for index = 1, count do
		entities[index] = {
			id = buffer.readu8(bytes, at),
			x = buffer.readu8(bytes, at + 1),
			y = buffer.readu8(bytes, at + 2),
			z = buffer.readu8(bytes, at + 3),
			orientation = buffer.readu8(bytes, at + 4),
			animation = buffer.readu8(bytes, at + 5),
		}
		at += 6
	end
	return { ok = true, value = entities }
end

return { serialize = serialize, deserialize = deserialize }
