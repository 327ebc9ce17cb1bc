local support = require("../../support")
local expectSame = support.expectSame

local function accepts(options)
	options.type = "string"
	local codec = support.Keywire.createCodec(options)
	return function(text)
		return #codec:validate(text) == 0
	end
end

return function()
	describe("a template", function()
		it("matches the whole string, wherever its parts divide", function()
			local matches = accepts({ template = "user:${int}:${string}" })
			expectSame({ matches("user:-12:a:b"), matches("user:1:") }, { true, true })
			expectSame({ matches("user::a"), matches("user:1.5:a"), matches("xuser:1:a") }, { false, false, false })
			matches = accepts({ template = "${number}.${boolean}%" })
			expectSame({ matches("1.5e-3.true%"), matches("1.false%"), matches("1.true%!") }, { true, true, false })
		end)
	end)

	describe("a pattern", function()
		it("agrees with string.find on random patterns and strings", function()
			local random = support.random(4)
			local items =
				{ "a", "b", ".", "%d", "%A", "[ab]", "[^a]", "[]a]", "[%]1]", "%.", "$", "^", "(a)", "()", "%f[%a]" }
			for _ = 1, 400 do
				local pattern = random:pick({ "", "^" })
				for _ = 1, random:integer(1, 4) do
					pattern ..= random:pick(items) .. random:pick({ "", "", "*", "+", "-", "?" })
				end
				pattern ..= random:pick({ "", "$" })
				local matches = accepts({ pattern = pattern })
				for _ = 1, 20 do
					local text = ""
					for _ = 1, random:integer(0, 5) do
						text ..= random:pick({ "a", "a", "b", "1", ".", "]", "$", "^", "*" })
					end
					expectSame(matches(text), string.find(text, pattern) ~= nil, `{pattern} on {text}`)
				end
			end
		end)
	end)

	describe("a string that would make a backtracking matcher run for years", function()
		it("is refused", function()
			local text = string.rep("a", 20000)
			expectSame(accepts({ pattern = "a*a*a*a*a*b" })(text), false)
			expectSame(accepts({ template = "${string}a${string}a${string}a${string}b" })(text), false)
		end)
	end)
end
