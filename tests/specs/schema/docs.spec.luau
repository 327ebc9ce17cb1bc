local fs = require("@lune/fs")
local support = require("../../support")

return function()
	for _, page in { "docs/schemas.md", "docs/wire-format.md" } do
		it(`runs the samples of {page}`, function()
			local count = 0
			for sample in string.gmatch(fs.readFile(page), "```lua\n(.-)```") do
				support.realm:run(`local Keywire = ...\n{sample}`, support.Keywire)
				count += 1
			end
			assert(count > 0, "the page has no samples")
		end)
	end
end
