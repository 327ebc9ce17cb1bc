--!native
--!optimize 2
-- The small struct as a compiler would write it, with the same checks and the same results.
local NO_BLOBS = table.freeze({})
local MOST_F32 = 3.4028234663852886e38

local function serialize(_: unknown, record: any): { buffer: buffer, blobs: { unknown } }
	local alive, health, id, name = record.alive, record.health, record.id, record.name
	if
		not (
			type(alive) == "boolean"
			and health >= -MOST_F32
			and health <= MOST_F32
			and id >= 0
			and id <= 65535
			and id % 1 == 0
		)
	then
		error("a wrong field")
	end
	if not (type(name) == "string" and #name < 128 and utf8.len(name)) then
		error("a wrong name")
	end
	local bytes = buffer.create(8 + #name)
	buffer.writeu8(bytes, 0, if alive then 1 else 0)
	buffer.writef32(bytes, 1, health)
	buffer.writeu16(bytes, 5, id)
	buffer.writeu8(bytes, 7, #name)
	buffer.writestring(bytes, 8, name)
	return { buffer = bytes, blobs = NO_BLOBS }
end

local function deserialize(_: unknown, bytes: buffer): { ok: boolean, value: any }
	local flags, health, length = buffer.readu8(bytes, 0), buffer.readf32(bytes, 1), buffer.readu8(bytes, 7)
	local name = buffer.readstring(bytes, 8, length)
	if not (buffer.len(bytes) == 8 + length and flags < 2 and health * 0 == 0 and utf8.len(name)) then
		error("wrong bytes")
	end
	return { ok = true, value = { alive = flags == 1, health = health, id = buffer.readu16(bytes, 5), name = name } }
end

return { serialize = serialize, deserialize = deserialize }
