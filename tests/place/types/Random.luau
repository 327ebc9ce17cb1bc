-- A seeded generator (sfc32), under both the tests' names and those of Roblox's Random.
local Random = {}
Random.__index = Random

local WORD = 2 ^ 32

local function nextWord(self)
	local word = (self.a + self.b + self.counter) % WORD
	self.counter += 1
	self.a = bit32.bxor(self.b, bit32.rshift(self.b, 9))
	self.b = (self.c + bit32.lshift(self.c, 3)) % WORD
	self.c = (bit32.lrotate(self.c, 21) + word) % WORD
	return word
end

function Random.new(seed)
	local self = setmetatable({ a = 0x9E3779B9, b = (seed or 0) // 1 % WORD, c = 0x243F6A88, counter = 1 }, Random)
	for _ = 1, 15 do
		nextWord(self)
	end
	return self
end

--- From `min` (0) up to, but not including, `max` (1).
function Random:number(min, max)
	local fraction = (nextWord(self) // 2048 * WORD + nextWord(self)) / 2 ^ 53
	return if min then min + fraction * (max - min) else fraction
end

--- From `min` to `max`, both included.
function Random:integer(min, max)
	return min + math.floor(self:number() * (max - min + 1))
end

function Random:chance(probability)
	return self:number() < probability
end

function Random:pick(list)
	return list[self:integer(1, #list)]
end

--- Shuffles in place, and returns the list.
function Random:shuffle(list)
	for index = #list, 2, -1 do
		local other = self:integer(1, index)
		list[index], list[other] = list[other], list[index]
	end
	return list
end

function Random:bytes(count)
	local bytes = buffer.create(count)
	for offset = 0, count - 1 do
		buffer.writeu8(bytes, offset, nextWord(self) % 256)
	end
	return bytes
end

Random.NextNumber = Random.number
Random.NextInteger = Random.integer
Random.Shuffle = Random.shuffle

return Random
