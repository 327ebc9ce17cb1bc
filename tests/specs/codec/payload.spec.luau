local isSameValue = require("../../support/schemas/isSameValue")
local randomSchema = require("../../support/schemas")
local support = require("../../support")

return function()
	local compilePayload = support.realm:require("ReplicatedStorage.Keywire.codec.Payload").compilePayload

	describe("a payload", function()
		it("stays within its stated sizes, and reads only its own part of a batch", function()
			for seed = 1, 200 do
				local schema, make = randomSchema(support.random(seed), { depth = 2 })
				local payload, value, label = compilePayload(schema, "data", "Chat"), make(), `seed {seed}`
				local blobs = { "of another message" }
				local scratch, length = payload.write(value, blobs)
				assert(length >= payload.minBytes and length <= payload.maxBytes, label)

				local batch = buffer.create(length + 20)
				buffer.copy(batch, 10, scratch, 0, length)
				local ok, result = payload.read(batch, 10, 10 + length, blobs, 1, #blobs, math.huge)
				assert(ok and isSameValue(result, value, { CFrame = 1e-6 }), label)
				if length > 0 then
					local issue = payload.explain(batch, 10, 9 + length, blobs, 1, #blobs, math.huge)
					assert(string.match(`{issue.path} {issue.message}`, "^Chat.* end too soon"), label)
				end
			end
		end)
	end)
end
