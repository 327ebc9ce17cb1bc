-- Usage: playStates <module> <config>. Sets states through a built module, and prints what each side has.
local support = require("../../support")
local fs = require("@lune/fs")
local luau = require("@lune/luau")
local process = require("@lune/process")
local serde = require("@lune/serde")

local Types = luau.load(fs.readFile(process.args[1]))()
local wire = support.Keywire.createLoopback(serde.decode("json", fs.readFile(process.args[2])), { compiled = Types })
local ada, bob = Types.clientStates(wire:join("Ada")), Types.clientStates(wire:join("Bob"))
local server = Types.serverStates(wire.server)

ada.Match:onState(function(match, previous)
	print(match.clock, match.round, previous and previous.clock)
end)
server.Wallet:setState({ coins = 5 }, "Ada")
for clock = 1, 2 do
	server.Match:setState({ clock = clock })
	wire:step()
	wire:step()
end
print(server.Wallet:getState("Ada").coins, ada.Wallet:getState().coins, bob.Wallet:getState())
