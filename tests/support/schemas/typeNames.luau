-- Every type that a schema can name, in order, so that the tests notice one that they do not cover.
local support = require("../../support")

local names = {}
for name in support.realm:require("ReplicatedStorage.Keywire.schema.registry").KINDS do
	table.insert(names, name)
end
table.sort(names)

return names
