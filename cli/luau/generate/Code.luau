--!strict
-- The body of one generated function, with what is known at its end so far.
-- Luau's new solver gives up on a module after 1,000 steps that it had to put off. The casts and annotations of the
-- generated code, and its `== nil` for `not`, keep a coder from using those up. tools/luauTypes checks that.

export type Code = {
	lines: { string },
	indent: string,
	--- The next byte is this far past the variable `at`.
	offset: number,
	--- How the open flag byte stands, while that is the same for every value. Otherwise the variable `mask` holds it.
	mask: number?,
	--- Whether `work` is counted.
	isMetered: boolean,
	--- The constant tables that the functions of a coder share.
	tables: { string },
	names: number,
	--- When reading: the line that checks for the bytes up to `offset`, and how many locals are in use.
	guard: { line: number, indent: string, isNeeded: boolean },
	locals: number,
}

local Code = {}

function Code.new(tables: { string }, mask: number, isMetered: boolean): Code
	return {
		lines = {},
		indent = "\t\t\t\t",
		offset = 0,
		mask = mask,
		isMetered = isMetered,
		tables = tables,
		names = 0,
		guard = { line = 0, indent = "", isNeeded = false },
		locals = 0,
	}
end

function Code.line(code: Code, text: string)
	table.insert(code.lines, code.indent .. text)
end

--- Leaves the value to the runtime.
function Code.giveUpIf(code: Code, condition: string)
	Code.line(code, `if {condition} then return end`)
end

function Code.block(code: Code, opening: string, fill: () -> ())
	local indent, locals = code.indent, code.locals
	Code.line(code, opening)
	code.indent ..= "\t"
	fill()
	code.indent, code.locals = indent, locals
	Code.line(code, "end")
end

function Code.name(code: Code, stem: string): string
	code.names += 1
	code.locals += 1
	return stem .. code.names
end

--- Gives the name of a new local.
function Code.declare(code: Code, stem: string, value: string): string
	local name = Code.name(code, stem)
	Code.line(code, `local {name}{if stem == "length" or stem == "count" then ": number" else ""} = {value}`)
	return name
end

function Code.plus(base: string, offset: number): string
	return if offset == 0 then base elseif offset > 0 then `{base} + {offset}` else `{base} - {-offset}`
end

--- The position of the next `size` bytes.
function Code.take(code: Code, size: number): string
	code.offset += size
	return Code.plus("at", code.offset - size)
end

--- Moves `at` to the next byte, and then `further`.
function Code.advance(code: Code, further: string?)
	if further ~= nil or code.offset > 0 then
		Code.line(code, `at += {if further then Code.plus(further, code.offset) else code.offset}`)
	end
	code.offset = 0
end

--- Ahead of a branch or a loop that has flags in it.
function Code.forgetMask(code: Code)
	if code.mask ~= nil then
		Code.line(code, `mask = {code.mask}`)
		code.mask = nil
	end
end

function Code.constant(code: Code, entries: { string }): string
	local text = `\{ {table.concat(entries, ", ")} }`
	local index = table.find(code.tables, text) or #code.tables + 1
	code.tables[index] = text
	return `tables[{index}]`
end

return Code
