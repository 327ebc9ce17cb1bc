--!strict
-- The statements that check and encode a value. The bytes are those of src/codec/kinds.
local Code = require("./Code")
local Shape = require("./Shape")
local spell = require("./spell")

type Code = Code.Code
type Shape = Shape.Shape

--- Up to this many literals are compared one by one.
local MOST_COMPARED = 4

local function checkTable(code: Code, value: string)
	Code.giveUpIf(code, `type({value}) ~= "table" or getmetatable({value}) ~= nil`)
end

local function writeFixed(code: Code, shape: Shape, value: string, place: (offset: number) -> string)
	local kind, min, max = shape.kind, shape.min, shape.max
	if kind == "Vector3" or kind == "Vector2" then
		local native = if kind == "Vector3" then `type({value}) ~= "vector" and ` else ""
		Code.giveUpIf(code, `{native}typeof({value}) ~= "{kind}"`)
		local parts = {}
		for index, axis in if kind == "Vector3" then { "X", "Y", "Z" } else { "X", "Y" } do
			parts[index] = Code.declare(code, "part", `({value} :: any).{axis}`)
		end
		Code.giveUpIf(code, `({table.concat(parts, " + ")}) * 0 ~= 0`)
		for index, part in parts do
			Code.line(code, `buffer.writef32(target, {place(index * 4 - 4)}, {part})`)
		end
		return
	elseif kind == "u8" and min == 0 and max == 255 then
		Code.giveUpIf(code, `isByte[{value}] == nil`)
	else
		local outside = `{value} < {min} or {value} > {max}`
		if kind == "f32" or kind == "f64" then
			outside ..= ` or {value} ~= {value}`
		else
			outside = if min == 0 then `{value} % {max + 1} // 1 ~= {value}` else `{outside} or {value} % 1 ~= 0`
		end
		Code.giveUpIf(code, `type({value}) ~= "number" or {outside}`)
	end
	Code.line(code, `buffer.write{kind}(target, {place(0)}, {value})`)
end

--- A write drops the bits that do not fit in its byte, and they open the next one.
local function writeFlags(code: Code, index: string, span: number)
	local mask = code.mask
	if span == 1 then
		return
	elseif mask == nil then
		Code.advance(code)
		Code.line(code, `flags += {index} * mask`)
		Code.line(code, "if mask < 256 then buffer.writeu8(target, flagAt, flags) end")
		Code.line(code, `mask *= {span}`)
		Code.block(code, "if mask > 256 then", function()
			Code.line(code, "flags, mask, flagAt, at = flags // 256, mask / 256, at, at + 1")
			Code.line(code, "buffer.writeu8(target, flagAt, flags)")
		end)
		return
	elseif mask < 256 then
		Code.line(code, `flags += {index} * {mask}`)
		Code.line(code, "buffer.writeu8(target, flagAt, flags)")
	end
	code.mask = mask * span
	if mask * span > 256 then
		Code.line(code, `flags, flagAt = {if mask < 256 then "flags // 256" else index}, {Code.take(code, 1)}`)
		Code.line(code, "buffer.writeu8(target, flagAt, flags)")
		code.mask = mask * span / 256
	end
end

local function writeLiteral(code: Code, shape: Shape, value: string)
	local isFew, cases = #shape.values <= MOST_COMPARED, {}
	local index = Code.name(code, "index")
	for place, literal in shape.values do
		local spelled = spell.value(literal)
		cases[place] = if isFew
			then `if {value} == {spelled} then {index} = {place - 1} `
			else `[{spelled}] = {place - 1}`
	end
	if isFew then
		Code.line(code, `local {index}: number`)
		Code.line(code, `{table.concat(cases, "else")}else return end`)
	else
		Code.line(code, `local {index} = {Code.constant(code, cases)}[{value}]`)
		Code.giveUpIf(code, `{index} == nil`)
	end
	writeFlags(code, index, Shape.spanOf(shape))
end

local function writeString(code: Code, shape: Shape, value: string)
	Code.giveUpIf(code, `type({value}) ~= "string"`)
	local length = Code.declare(code, "length", `#{value}`)
	local short = if shape.min > 0 then `{length} < {shape.min} or ` else ""
	Code.giveUpIf(code, `{short}{length} > {math.min(shape.max, Shape.MOST_TEXT)} or utf8.len({value}) == nil`)
	Code.line(code, `buffer.writeu8(target, {Code.take(code, 1)}, {length})`)
	Code.line(code, `buffer.writestring(target, {Code.take(code, 0)}, {value})`)
	Code.advance(code, length)
end

local writeValue: (code: Code, shape: Shape, value: string, room: number) -> ()

local function writeArray(code: Code, shape: Shape, list: string, room: number)
	local item = shape.item
	local columns = item.shapes or { item }
	checkTable(code, list)
	local count = Code.declare(code, "count", `#{list}`)
	Code.giveUpIf(code, `{count} < {shape.min} or {count} > {math.min(shape.max, Shape.MOST_ITEMS)}`)
	Code.giveUpIf(code, `next({list}, if {count} > 0 then {count} else nil) ~= nil`)
	Code.advance(code)
	Code.giveUpIf(code, `at + {count} * {Shape.roomOf(item)} + {room} > buffer.len(target)`)
	Code.line(
		code,
		`buffer.writeu16(target, at, if {count} < 128 then {count} else {count} % 128 + 128 + {count} // 128 * 256)`
	)
	Code.line(code, `at += if {count} < 128 then 1 else 2`)
	Code.line(code, `if {count} > 0 then work += {shape.work} + {count} * {shape.each} end`)
	if Shape.hasFlags(item) then
		Code.forgetMask(code)
	end
	for _, run in Shape.runsOf(columns) do
		local starts: { [number]: string } = {}
		for index = run.first, if run.isFixed then run.last else 0 do
			starts[index] = Code.declare(code, "column", `at - {Shape.sizeOf(columns[index])}`)
			Code.line(code, `at += {count} * {Shape.sizeOf(columns[index])}`)
		end
		Code.block(code, `for place = 1, {count} do`, function()
			local row = Code.declare(code, "item", `({list} :: any)[place]`)
			if item.kind == "struct" and run.first == 1 then
				checkTable(code, row)
			end
			for index = run.first, run.last do
				Code.block(code, "do", function()
					local column, size = columns[index], Shape.sizeOf(columns[index])
					local value = if item.kind == "struct"
						then Code.declare(code, "value", spell.field(`({row} :: any)`, item.keys[index]))
						else row
					if size == nil then
						writeValue(code, column, value, room)
						Code.advance(code)
					else
						writeFixed(code, column, value, function(offset)
							return Code.plus(`{starts[index]} + place{if size > 1 then ` * {size}` else ""}`, offset)
						end)
					end
				end)
			end
		end)
	end
end

--- `room` is what the whole message may need besides the items of its arrays.
function writeValue(code: Code, shape: Shape, value: string, room: number)
	local kind, size = shape.kind, Shape.sizeOf(shape)
	if size ~= nil then
		local start = code.offset
		writeFixed(code, shape, value, function(offset)
			return Code.plus("at", start + offset)
		end)
		code.offset += size
	elseif kind == "nothing" then
		Code.giveUpIf(code, `{value} ~= nil`)
	elseif kind == "literal" then
		writeLiteral(code, shape, value)
	elseif kind == "string" then
		writeString(code, shape, value)
	elseif kind == "Instance" then
		local class = if shape.class then ` or ({value} :: any):IsA({spell.value(shape.class)}) == false` else ""
		Code.giveUpIf(code, `typeof({value}) ~= "Instance"{class}`)
		Code.line(code, `table.insert(blobs, {value})`)
	elseif kind == "array" then
		writeArray(code, shape, value, room)
	elseif kind == "optional" then
		writeFlags(code, `(if {value} == nil then 0 else 1)`, 2)
		Code.advance(code)
		if Shape.hasFlags(shape.inner) then
			Code.forgetMask(code)
		end
		Code.block(code, `if {value} ~= nil then`, function()
			if code.isMetered and shape.work > 0 then
				Code.line(code, `work += {shape.work}`)
			end
			writeValue(code, shape.inner, value, room)
			Code.advance(code)
		end)
	else
		checkTable(code, value)
		for index, field in shape.shapes do
			Code.block(code, "do", function()
				writeValue(
					code,
					field,
					Code.declare(code, "value", spell.field(`({value} :: any)`, shape.keys[index])),
					room
				)
			end)
		end
	end
end

return writeValue
