--!strict
-- The statements that decode and check a value. Each stretch whose length is known starts with one check for the end.
local Code = require("./Code")
local Shape = require("./Shape")
local spell = require("./spell")

type Code = Code.Code
type Shape = Shape.Shape

local RANGES: { [string]: { number } } = {
	u8 = { 0, 2 ^ 8 - 1 },
	u16 = { 0, 2 ^ 16 - 1 },
	u32 = { 0, 2 ^ 32 - 1 },
	i8 = { -2 ^ 7, 2 ^ 7 - 1 },
	i16 = { -2 ^ 15, 2 ^ 15 - 1 },
	i32 = { -2 ^ 31, 2 ^ 31 - 1 },
}
--- A struct keeps its fields in locals while that leaves room under Luau's 200 for the widest array.
local MOST_LOCALS = 60
local LOCALS_A_FIELD = 4

--- `isNeeded` if `at` itself may be past the end.
local function openStretch(code: Code, isNeeded: boolean)
	table.insert(code.lines, "")
	code.guard = { line = #code.lines, indent = code.indent, isNeeded = isNeeded }
end

local function closeStretch(code: Code, comparison: string)
	local guard = code.guard
	if guard.isNeeded or code.offset > 0 or comparison ~= ">" then
		code.lines[guard.line] = `{guard.indent}if {Code.plus("at", code.offset)} {comparison} finish then return end`
	end
end

local function advance(code: Code, further: string?)
	closeStretch(code, ">")
	Code.advance(code, further)
end

local function readFixed(code: Code, shape: Shape, place: (offset: number) -> string): string
	local kind = shape.kind
	if kind == "Vector3" or kind == "Vector2" then
		local parts = {}
		for index = 1, if kind == "Vector3" then 3 else 2 do
			parts[index] = Code.declare(code, "part", `buffer.readf32(source, {place(index * 4 - 4)})`)
		end
		Code.giveUpIf(code, `({table.concat(parts, " + ")}) * 0 ~= 0`)
		return Code.declare(code, "value", `{kind}.new({table.concat(parts, ", ")})`)
	end
	local value, range = Code.declare(code, "value", `buffer.read{kind}(source, {place(0)})`), RANGES[kind]
	if range == nil or shape.min > range[1] or shape.max < range[2] then
		local nan = if range == nil then ` or {value} ~= {value}` else ""
		Code.giveUpIf(code, `{value} < {shape.min} or {value} > {shape.max}{nan}`)
	end
	return value
end

--- `flags` holds the bits that are still unread, and the mask is two to the power of their number.
local function readFlags(code: Code, span: number): string
	local mask = code.mask
	if mask == nil then
		advance(code)
		Code.block(code, `if mask < {span} then`, function()
			Code.giveUpIf(code, "at >= finish")
			Code.line(code, "flags, mask, at = flags + buffer.readu8(source, at) * mask, mask * 256, at + 1")
		end)
		Code.line(code, `mask /= {span}`)
		openStretch(code, false)
	elseif mask < span then
		local byte = `buffer.readu8(source, {Code.take(code, 1)})`
		Code.line(code, if mask == 1 then `flags = {byte}` else `flags += {byte} * {mask}`)
		code.mask = mask * 256 / span
	else
		code.mask = mask / span
	end
	local index = Code.declare(code, "index", `flags % {span}`)
	Code.line(code, `flags //= {span}`)
	return index
end

local function readLiteral(code: Code, shape: Shape): string
	local values, span = shape.values, Shape.spanOf(shape)
	local index = readFlags(code, span)
	if #values == 2 and values[1] == false and values[2] == true then
		return Code.declare(code, "value", `{index} == 1`)
	elseif #values < span then
		Code.giveUpIf(code, `{index} >= {#values}`)
	end
	local spelled = {}
	for place, literal in values do
		spelled[place] = spell.value(literal)
	end
	return Code.declare(code, "value", `{Code.constant(code, spelled)}[{index} + 1]`)
end

local function readString(code: Code, shape: Shape): string
	local length = Code.declare(code, "length", `buffer.readu8(source, {Code.take(code, 1)})`)
	local short = if shape.min > 0 then `{length} < {shape.min} or ` else ""
	Code.giveUpIf(code, `{short}{length} > {math.min(shape.max, Shape.MOST_TEXT)}`)
	advance(code, length)
	openStretch(code, true)
	local value = Code.declare(code, "value", `buffer.readstring(source, at - {length}, {length})`)
	Code.giveUpIf(code, `utf8.len({value}) == nil`)
	return value
end

local function constructor(keys: { string | number }, values: { string }): string
	local entries = {}
	for index, key in keys do
		entries[index] = `{spell.key(key)} = {values[index] or "false :: any"}`
	end
	return `\{ {table.concat(entries, ", ")} } :: any`
end

local readValue: (code: Code, shape: Shape) -> string

local function readCount(code: Code, shape: Shape): string
	local count = Code.declare(code, "count", `buffer.readu8(source, {Code.take(code, 1)})`)
	advance(code)
	Code.block(code, `if {count} >= 128 then`, function()
		Code.line(code, "local high = if at < finish then buffer.readu8(source, at) else 0")
		Code.giveUpIf(code, "high == 0 or high >= 128")
		Code.line(code, `{count}, at = {count} - 128 + high * 128, at + 1`)
	end)
	Code.giveUpIf(
		code,
		`{count} < {shape.min} or {count} > {shape.max} or {count} * {shape.bits} > (finish - at) * 8 + 7`
	)
	Code.line(code, `if {count} > 0 then work += {shape.work} + {count} * {shape.each} end`)
	Code.giveUpIf(code, "work > mostWork")
	return count
end

local function readArray(code: Code, shape: Shape): string
	local item = shape.item
	local columns = item.shapes or { item }
	local list = Code.name(code, "list")
	Code.line(code, `local {list}: \{ any }`)
	Code.block(code, "do", function()
		local count = readCount(code, shape)
		Code.line(code, `{list} = table.create({count})`)
		if Shape.hasFlags(item) then
			Code.forgetMask(code)
		end
		for _, run in Shape.runsOf(columns) do
			local starts: { [number]: string } = {}
			if run.isFixed then
				for index = run.first, run.last do
					starts[index] = Code.declare(code, "column", `at - {Shape.sizeOf(columns[index])}`)
					Code.line(code, `at += {count} * {Shape.sizeOf(columns[index])}`)
				end
				Code.giveUpIf(code, "at > finish")
			end
			Code.block(code, `for place = 1, {count} do`, function()
				local values: { string } = {}
				for index = run.first, run.last do
					local size = Shape.sizeOf(columns[index])
					if size == nil then
						openStretch(code, false)
						values[index] = readValue(code, columns[index])
						advance(code)
					else
						values[index] = readFixed(code, columns[index], function(offset)
							return Code.plus(`{starts[index]} + place{if size > 1 then ` * {size}` else ""}`, offset)
						end)
					end
					if run.first > 1 then
						Code.line(code, `{spell.field(`{list}[place]`, item.keys[index])} = {values[index]}`)
					end
				end
				if run.first == 1 then
					Code.line(code, `{list}[place] = {if item.keys then constructor(item.keys, values) else values[1]}`)
				end
			end)
		end
	end)
	openStretch(code, false)
	return list
end

local function readStruct(code: Code, shape: Shape): string
	local record = Code.name(code, "record")
	if shape.isArgs or code.locals + #shape.keys * LOCALS_A_FIELD > MOST_LOCALS then
		Code.line(code, `local {record}: any = {if shape.isArgs then "args" else constructor(shape.keys, {})}`)
		for index, field in shape.shapes do
			Code.block(code, "do", function()
				Code.line(code, `{spell.field(record, shape.keys[index])} = {readValue(code, field)}`)
			end)
		end
	else
		Code.line(code, `local {record}: any`)
		Code.block(code, "do", function()
			local values = {}
			for index, field in shape.shapes do
				values[index] = readValue(code, field)
			end
			Code.line(code, `{record} = {constructor(shape.keys, values)}`)
		end)
	end
	return record
end

local function readOptional(code: Code, shape: Shape): string
	local value = Code.name(code, "value")
	Code.line(code, `local {value}: any = nil`)
	local index = readFlags(code, 2)
	advance(code)
	if Shape.hasFlags(shape.inner) then
		Code.forgetMask(code)
	end
	Code.block(code, `if {index} == 1 then`, function()
		if code.isMetered and shape.work > 0 then
			Code.line(code, `work += {shape.work}`)
			Code.giveUpIf(code, "work > mostWork")
		end
		openStretch(code, false)
		Code.line(code, `{value} = {readValue(code, shape.inner)}`)
		advance(code)
	end)
	openStretch(code, false)
	return value
end

function readValue(code: Code, shape: Shape): string
	local kind, size = shape.kind, Shape.sizeOf(shape)
	if size ~= nil then
		local start = code.offset
		code.offset += size
		return readFixed(code, shape, function(offset)
			return Code.plus("at", start + offset)
		end)
	elseif kind == "Instance" then
		Code.line(code, "blobAt += 1")
		local value = Code.declare(code, "value", "blobs[blobAt]")
		local class = if shape.class then ` or ({value} :: any):IsA({spell.value(shape.class)}) == false` else ""
		Code.giveUpIf(code, `typeof({value}) ~= "Instance"{class}`)
		return value
	end
	local readers: { [string]: (Code, Shape) -> string } =
		{ literal = readLiteral, string = readString, array = readArray, struct = readStruct, optional = readOptional }
	return readers[kind](code, shape)
end

--- Reads exactly the bytes from `at` to `finish`, and gives the name of the value.
return function(code: Code, shape: Shape): string
	openStretch(code, false)
	local value = readValue(code, shape)
	closeStretch(code, "~=")
	return value
end
