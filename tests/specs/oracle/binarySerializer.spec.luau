-- flamework-binary-serializer, as npm installed it, is a second opinion on what a round trip should give.
local demo = require("./demo")
local isSameValue = require("../../support/schemas/isSameValue")
local peers = require("../../../bench/peers")
local randomSchema = require("../../support/schemas")
local spell = require("../../support/spell")
local support = require("../../support")
local toMetadata = require("./toMetadata")
local createCodec, expectSame = support.Keywire.createCodec, support.expectSame

-- The peer rounds a colour channel down, where Keywire rounds to the nearest.
local TOLERANCES = { CFrame = 2e-3, Color3 = 1.01 / 255 }

local KEY_CODES = support.Enum.KeyCode:GetEnumItems()

-- The peer loses a list's holes, a keypoint's envelope and the items of an enum past the 256th.
local function isBeyondPeer(value)
	local kind = support.typeof(value)
	if kind == "EnumItem" then
		return (table.find(KEY_CODES, value) or 0) > 256
	elseif kind == "NumberSequence" then
		for _, keypoint in value.Keypoints do
			if keypoint.Envelope ~= 0 then
				return true
			end
		end
	elseif kind == "table" then
		for key, item in value do
			if isBeyondPeer(key) or isBeyondPeer(item) then
				return true
			end
		end
	end
	return false
end

local function allowsHoles(schema)
	if schema.of == "Item?" or (schema.definitions and schema.definitions.Item.optional) then
		return true
	end
	for _, item in schema.items or { if schema.type == "array" then schema.of else nil } do
		if item.optional then
			return true
		end
	end
	for _, part in schema do
		if type(part) == "table" and allowsHoles(part) then
			return true
		end
	end
	return false
end

return function()
	local realm = support.Place.new({ mounts = peers.mounts }).server
	local createPeer = peers.import(realm, "flamework-binary-serializer").createBinarySerializer

	-- Returns the bytes that Keywire and the peer took.
	local function expectAgreement(schema, value, isPacked, label)
		local metadata = toMetadata.translate(schema)
		local codec, peer = createCodec(schema), createPeer(if isPacked then { "packed", metadata } else metadata)
		local ours, theirs = codec:serialize(value), peer.serialize(value)
		local result, expected =
			codec:deserialize(ours.buffer, ours.blobs), peer.deserialize(theirs.buffer, theirs.blobs)
		if not (result.ok and isSameValue(result.value, expected, TOLERANCES)) then
			local lines = { label, spell(schema), spell(value), spell(result), spell(expected) }
			error(string.format("%s\n  schema = %s\n  value = %s\n  ours = %s\n  theirs = %s", table.unpack(lines)), 2)
		end
		return buffer.len(ours.buffer), buffer.len(theirs.buffer)
	end

	describe("Keywire and flamework-binary-serializer", function()
		it("give the same value back for every feature of its demo, and Keywire takes fewer bytes", function()
			for _, isPacked in { false, true } do
				local ours, theirs = expectAgreement(demo.schema, demo.value, isPacked, "the demo")
				assert(ours < theirs, `{ours} bytes against {theirs}`)
			end
		end)

		for _, name in toMetadata.types do
			it(`give the same value back for random values of a random {name}`, function()
				local compared = 0
				for seed = 1, 80 do
					local options = { type = name, depth = 1 + seed % 3, only = toMetadata.types }
					local schema, make = randomSchema(support.random(seed), options)
					local value = make()
					if not allowsHoles(schema) and not isBeyondPeer(value) then
						expectAgreement(schema, value, seed % 2 == 0, `seed {seed}`)
						compared += 1
					end
				end
				assert(compared >= 15, `only {compared} values were compared`)
			end)
		end

		it("differ on a number that does not fit, which the peer wraps", function()
			local peer = createPeer(toMetadata.translate("u8"))
			expectSame(peer.deserialize(peer.serialize(300).buffer), 44)
			support.expectError(function()
				createCodec("u8"):serialize(300)
			end, "expected a whole number from 0 to 255, got 300.")
		end)
	end)
end
