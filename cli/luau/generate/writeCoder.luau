--!strict
-- One coder: `GeneratedCoder` of src/codec/compiled/withCoder.ts and, for a small frame, `Put` of putOf.ts.
local Code = require("./Code")
local Shape = require("./Shape")
local readValue = require("./readValue")
local writeValue = require("./writeValue")

type Facts = Shape.Facts

--- The function, with those of its optional locals that it uses.
local function close(code: Code.Code, name: string, parameters: string, flags: string): string
	local body = string.gsub(table.concat(code.lines, "\n"), "\n\n+", "\n")
	local locals = if code.isMetered then `{code.indent}local work = 0\n` else ""
	if flags ~= "" then
		locals ..= `{code.indent}{flags}\n`
	end
	if code.mask == nil then
		locals ..= `{code.indent}local mask = 0\n`
	end
	return `\t\t\t{name} = function({parameters}): ...any\n{locals}{string.match(body, "^\n*(.*)")}\n\t\t\tend,\n`
end

local function writerFlags(facts: Facts): string
	return if Shape.hasFlags(facts.shape) then "local flags, flagAt = 0, 0" else ""
end

local function writePut(facts: Facts, tables: { string }): string
	local code = Code.new(tables, 256, false)
	Code.line(code, "local at: number = tail.used")
	Code.giveUpIf(code, `at + {facts.room} > tail.room`)
	Code.line(code, "local target: buffer = tail.bytes")
	if facts.isSized then
		Code.line(code, "local start = at")
	else
		Code.line(code, "buffer.writeu8(target, at, code)")
	end
	code.offset = if facts.isSized then 2 else 1
	writeValue(code, facts.shape, "value", 0)
	if facts.isSized then
		Code.line(code, `local extra = {Code.plus("at - start", code.offset - 2 - facts.minBytes)}`)
		Code.giveUpIf(code, "extra >= 128")
		Code.line(code, "buffer.writeu16(target, start, code + extra * 256)")
	end
	Code.line(code, `tail.used = {Code.take(code, 0)}`)
	Code.line(code, "return true")
	return close(code, "put", "tail: any, value: any", writerFlags(facts))
end

local function writeWrite(facts: Facts, tables: { string }): string
	local code = Code.new(tables, 256, facts.room == nil)
	writeValue(code, facts.shape, "value", Shape.roomOf(facts.shape))
	Code.line(code, `return {Code.take(code, 0)}{if code.isMetered then ", work" else ""}`)
	local blobs = if facts.hasBlobs then ", blobs: { any }" else ""
	return close(code, "write", `value: any, target: buffer, at: number{blobs}`, writerFlags(facts))
end

local function writeRead(facts: Facts, tables: { string }): string
	local code = Code.new(tables, 1, facts.room == nil)
	local hasFlags = Shape.hasFlags(facts.shape)
	local value = readValue(code, facts.shape)
	if hasFlags then
		Code.giveUpIf(code, "flags ~= 0")
	end
	if code.isMetered then
		Code.giveUpIf(code, "blobAt ~= blobFinish")
	end
	Code.line(code, `return {value}{if code.isMetered then ", work" else ""}`)
	local more = if code.isMetered then ", blobs: { any }, blobAt: number, blobFinish: number, mostWork: number" else ""
	return close(
		code,
		"read",
		`source: buffer, at: number, finish: number{more}`,
		if hasFlags then "local flags = 0" else ""
	)
end

--- A function from a route's code to its coder.
local function writeCoder(facts: Facts): string
	local tables: { string } = {}
	local functions = (if facts.room then writePut(facts, tables) else "") .. writeWrite(facts, tables)
	if facts.shape.kind ~= "nothing" then
		functions ..= writeRead(facts, tables)
	end
	local locals = if #tables > 0
		then `\t\tlocal tables: \{ any } = \{ {table.concat(tables, " :: any, ")} :: any }\n`
		else ""
	if facts.shape.isArgs then
		locals ..= `\t\tlocal args = table.create({#facts.shape.keys}, false)\n`
	end
	return `function({if facts.room then "code" else "_code"}: number): any\n{locals}\t\treturn \{\n{functions}\t\t} :: any\n\tend`
end

return writeCoder
