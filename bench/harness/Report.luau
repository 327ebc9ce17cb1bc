-- One suite's results, and how they stand against their targets.
export type Target = { atLeast: number?, atMost: number? }

local Report = {}
Report.__index = Report

function Report.new()
	return setmetatable({ rows = { { "Measure", "Result", "Target", "Verdict" } }, missed = 0 }, Report)
end

--- Adds a row. The target is in the result's unit, and is judged before rounding.
function Report:add(measure: string, result: number, unit: string, target: Target?)
	local bounds, verdict = {}, ""
	if target then
		local met = result >= (target.atLeast or -math.huge) and result <= (target.atMost or math.huge)
		verdict = if met then "met" else "MISSED"
		self.missed += if met then 0 else 1
		if target.atLeast then
			table.insert(bounds, `at least {target.atLeast} {unit}`)
		end
		if target.atMost then
			table.insert(bounds, `at most {target.atMost} {unit}`)
		end
	end
	local digits = string.format(if result % 1 == 0 then "%.0f" else "%.2f", result)
	table.insert(self.rows, { measure, `{digits} {unit}`, table.concat(bounds, ", "), verdict })
end

--- A Markdown table, padded to read well in a terminal.
function Report:render(): string
	local widths = {}
	for _, row in self.rows do
		for column, cell in row do
			widths[column] = math.max(widths[column] or 0, #cell)
		end
	end
	local function line(row: { string }, padding: string): string
		local cells = {}
		for column, width in widths do
			local cell = row[column] or ""
			cells[column] = cell .. string.rep(padding, width - #cell)
		end
		return `| {table.concat(cells, " | ")} |`
	end
	local lines = {}
	for index, row in self.rows do
		lines[index] = line(row, " ")
	end
	table.insert(lines, 2, line({}, "-"))
	return table.concat(lines, "\n")
end

return Report
