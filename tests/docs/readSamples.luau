-- Finds the code samples of a Markdown page. docs/development.md describes the comment that may stand above one.

local LANGUAGES = { lua = "luau", luau = "luau", ts = "ts", typescript = "ts", json = "json" }

local function readOptions(comment, where)
	local options = { side = "client" }
	local nextWord = string.gmatch(comment, "%S+")
	for word in nextWord do
		if word == "client" or word == "server" then
			options.side = word
		elseif word == "continue" then
			options.continues = true
		elseif word == "warns" then
			options.warns = true
		elseif word == "file" then
			options.file = nextWord() or error(`{where}: "file" needs a path.`, 0)
		elseif word == "module" then
			options.module = nextWord() or error(`{where}: "module" needs a name.`, 0)
		else
			error(
				`{where}: unknown sample option "{word}". Expected client, server, module, file, continue or warns.`,
				0
			)
		end
	end
	return options
end

local function findContinued(samples, sample)
	for index = #samples, 1, -1 do
		local earlier = samples[index]
		if earlier.language == sample.language and earlier.side == sample.side and earlier.module == sample.module then
			return earlier
		end
	end
	error(`{sample.name}: there is no earlier {sample.module or sample.side} sample to continue.`, 0)
end

-- Blank lines fill the gaps, so that a line of a sample has the number that it has in the page.
local function append(sample, code, firstLine)
	sample.source ..= string.rep("\n", firstLine - sample.lastLine) .. table.concat(code, "\n")
	sample.lastLine = firstLine + math.max(#code - 1, 0)
end

-- Returns a list of { name, language, side, module, warns, source }. A block that continues another joins its sample.
return function(page, markdown)
	local samples = {}
	local comment, block
	for number, line in string.split(markdown, "\n") do
		local fence, language = string.match(line, "^%s*(```+)%s*(%w*)")
		if block == nil and fence then
			block = { fence = fence, language = LANGUAGES[language], line = number, code = {} }
		elseif block == nil then
			comment = string.match(line, "^%s*<!%-%-%s*sample:(.-)%-%->") or (string.match(line, "^%s*$") and comment)
		elseif not (fence and #fence >= #block.fence and language == "") then
			table.insert(block.code, line)
		else
			if block.language then
				local name = `{page}:{block.line}`
				local sample = readOptions(comment or "", name)
				sample.name, sample.language, sample.source, sample.lastLine = name, block.language, "", 1
				if sample.continues then
					local earlier = findContinued(samples, sample)
					earlier.warns = earlier.warns or sample.warns
					sample = earlier
				elseif not sample.file then -- A guide's files run as a project, in tools/installs/followGuide.ts.
					table.insert(samples, sample)
				end
				append(sample, block.code, block.line + 1)
			end
			comment, block = nil, nil
		end
	end
	if block then
		error(`{page}:{block.line}: this code block is never closed.`, 0)
	end
	return samples
end
