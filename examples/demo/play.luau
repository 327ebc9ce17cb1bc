-- Plays a story in a place, and compares each chapter's rows with what it expects.
local Recorder = require("./Recorder")
local story = require("./story")

export type Outcome = { title: string, rows: { Recorder.Row }, problems: { string } }

-- Long enough for a message and its answer to cross.
local SETTLE_SECONDS = 0.4

local function startsWith(row: Recorder.Row, start: string): boolean
	return string.sub(`{row.who} {row.kind} {row.text}`, 1, #start) == start
end

local function findProblems(chapter: story.Chapter, rows: { Recorder.Row }): { string }
	local problems, met = {}, 0
	for _, row in rows do
		if met < #chapter.expect and startsWith(row, chapter.expect[met + 1]) then
			met += 1
		end
		local unwanted = row.kind == "error" or row.kind == "warning"
		for _, start in chapter.never or {} do
			unwanted = unwanted or startsWith(row, start)
		end
		if unwanted then
			table.insert(problems, `Unexpected: {row.who} {row.kind} {row.text}`)
		end
	end
	if met < #chapter.expect then
		table.insert(problems, `Never happened: {chapter.expect[met + 1]}`)
	end
	return problems
end

--- Stops after the first chapter that has problems, since the later ones build on it.
return function(recorder: typeof(Recorder.open("", "")), chapters: { story.Chapter }): { Outcome }
	local stage, outcomes = { recorder = recorder }, {}
	for _, chapter in chapters do
		chapter.play(stage)
		recorder.place:advance(SETTLE_SECONDS)
		local rows = recorder:take()
		local problems = findProblems(chapter, rows)
		table.insert(outcomes, { title = chapter.title, rows = rows, problems = problems })
		if #problems > 0 then
			break
		end
	end
	return outcomes
end
