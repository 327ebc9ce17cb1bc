-- Usage: compareBytecode.luau <folder> <copy> <file>... Fails unless each file compiles the same from both folders.
local fs = require("@lune/fs")
local luau = require("@lune/luau")
local process = require("@lune/process")

local folder, copy = process.args[1], process.args[2]

for index = 3, #process.args do
	local file = process.args[index]
	if luau.compile(fs.readFile(`{folder}/{file}`)) ~= luau.compile(fs.readFile(`{copy}/{file}`)) then
		error(`Removing the comments of {file} changed its bytecode.`, 0)
	end
end
