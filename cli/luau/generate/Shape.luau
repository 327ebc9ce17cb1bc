--!strict
-- What src/codec/compiled/Shape.ts and src/network/protocol/compiled.ts tell the generator, which reads nothing else.

export type Shape = {
	kind: string,
	--- Of a number, or of the length of a string or an array.
	min: number,
	max: number,
	--- Of a literal, in the order of their indexes.
	values: { string | number | boolean },
	class: string?,
	--- Of a struct. The keys of `args` are numbers.
	keys: { string | number },
	shapes: { Shape },
	isArgs: boolean?,
	inner: Shape,
	--- Of an array, with the fewest bits that an item takes.
	item: Shape,
	bits: number,
	--- The work of an optional that is present, or of an array that is not empty; and that of each item.
	work: number,
	each: number,
}

export type Facts = {
	shape: Shape,
	--- The room that a frame needs, if it is small enough to go straight into a batch.
	room: number?,
	minBytes: number,
	hasBlobs: boolean,
	isSized: boolean,
}

--- The fields from `first` to `last`, which one loop codes.
export type Run = { first: number, last: number, isFixed: boolean }

local Shape = {}

--- Longer strings and arrays are left to the runtime.
Shape.MOST_TEXT = 127
Shape.MOST_ITEMS = 16383

local SIZES: { [string]: number } =
	{ u8 = 1, i8 = 1, u16 = 2, i16 = 2, u32 = 4, i32 = 4, f32 = 4, f64 = 8, Vector2 = 8, Vector3 = 12 }

--- In bytes, for a kind whose size is fixed.
function Shape.sizeOf(shape: Shape): number?
	return SIZES[shape.kind]
end

--- Two to the power of the flags that a literal takes.
function Shape.spanOf(shape: Shape): number
	return 2 ^ (32 - bit32.countlz(#shape.values - 1))
end

--- The most bytes that it takes, apart from the items of arrays.
function Shape.roomOf(shape: Shape): number
	if shape.kind == "struct" then
		local room = 0
		for _, field in shape.shapes do
			room += Shape.roomOf(field)
		end
		return room
	elseif shape.kind == "optional" then
		return 1 + Shape.roomOf(shape.inner)
	elseif shape.kind == "string" then
		return 1 + math.min(shape.max, Shape.MOST_TEXT)
	end
	return SIZES[shape.kind] or 2
end

function Shape.hasFlags(shape: Shape): boolean
	for _, field in shape.shapes or {} do
		if Shape.hasFlags(field) then
			return true
		end
	end
	return shape.kind == "literal" or shape.kind == "optional" or (shape.kind == "array" and Shape.hasFlags(shape.item))
end

--- An array is a column of each field in turn. Columns of a fixed size that follow each other share a loop.
function Shape.runsOf(columns: { Shape }): { Run }
	local runs: { Run } = {}
	for index, column in columns do
		local isFixed = SIZES[column.kind] ~= nil
		if isFixed and #runs > 0 and runs[#runs].isFixed then
			runs[#runs].last = index
		else
			table.insert(runs, { first = index, last = index, isFixed = isFixed })
		end
	end
	return runs
end

return Shape
