-- Varints that claim too much, one that is too long, and the floats and text that a schema refuses.
local TRAPS = {
	"\xff\xff\x03",
	"\x80\xe1\xeb\x17",
	"\xff\xff\xff\xff\x0f",
	"\xff\xff\xff\xff\xff\xff\xff\xff\xff\x01",
	"\x80\x00",
	"\x00\x00\x80\x7f",
	"\x00\x00\xc0\x7f",
	"\xff\xff\x7f\x7f",
	"\x00\x00\x00\x80",
	"\x00\x00\x00\x00\x00\x00\xf8\x7f",
	"\x00\x7c",
	"\xed\xa0\x80",
	"\0\0\0\0",
}

local function noise(random, count)
	return buffer.tostring(random:bytes(count))
end

local function splice(text, at, removed, inserted)
	return string.sub(text, 1, at - 1) .. inserted .. string.sub(text, at + removed)
end

local DAMAGE = {
	function(_, text, at)
		return string.sub(text, 1, at - 1)
	end,
	function(random, text, at)
		local flipped = bit32.bxor(string.byte(text, at) or 0, 2 ^ random:integer(0, 7))
		return splice(text, at, 1, string.char(flipped))
	end,
	function(random, text, at)
		return splice(text, at, 1, noise(random, 1))
	end,
	function(random, text, at)
		return splice(text, at, 1, string.char(((string.byte(text, at) or 0) + random:pick({ -1, 1 })) % 256))
	end,
	function(random, text, at)
		local trap = random:pick(TRAPS)
		return splice(text, at, random:pick({ 0, 1, #trap, #trap }), trap)
	end,
	function(random, text, at)
		return splice(text, at, random:integer(0, 4), noise(random, random:integer(0, 4)))
	end,
	function(random, text, at)
		local from = random:integer(1, math.max(#text, 1))
		local piece = string.sub(text, from, from + random:integer(0, 15))
		return splice(text, at, random:pick({ 0, #piece }), piece)
	end,
	function(random, text)
		return noise(random, random:pick({ #text, random:integer(0, 8), random:integer(0, 64) }))
	end,
	function(random, text, at)
		local run = string.rep(random:pick({ "\0", "\1", "\x7f", "\xff" }), random:pick({ 3, 70, 2000 }))
		return string.sub(text, 1, at - 1) .. run
	end,
}

--- A copy of a buffer that is cut short, changed in up to three places, or replaced by noise.
return function(random, source)
	local text = buffer.tostring(source)
	for _ = 1, random:pick({ 1, 1, 1, 2, 3 }) do
		text = random:pick(DAMAGE)(random, text, random:integer(1, math.max(#text, 1)))
	end
	return buffer.fromstring(text)
end
