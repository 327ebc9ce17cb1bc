--!strict

--- A list this long is no help, and would fill the heap.
local MOST_OF_A_KIND = 500

export type Finding = { severity: string, code: string, path: string, message: string }

local Findings = {}
Findings.__index = Findings

export type Findings = typeof(setmetatable({} :: { list: { Finding }, counts: { [string]: number } }, Findings))

function Findings.new(): Findings
	return setmetatable({ list = {}, counts = {} }, Findings)
end

function Findings.isFull(self: Findings, code: string): boolean
	return (self.counts[code] or 0) > MOST_OF_A_KIND
end

function Findings.add(self: Findings, severity: string, code: string, path: string, message: string)
	if self:isFull(code) then
		return
	end
	self.counts[code] = (self.counts[code] or 0) + 1
	if self:isFull(code) then
		message = `Only the first {MOST_OF_A_KIND} findings of the kind "{code}" are listed.`
		severity, code, path = "note", "incomplete", ""
	end
	table.insert(self.list, { severity = severity, code = code, path = path, message = message })
end

return Findings
