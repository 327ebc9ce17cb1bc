local story = require("../../support/inputStory")

-- Calls `define(title, start, options)` with signals immediate and deferred, and with `switch`, if any, off and on.
-- `start(config, joinOptions?)` returns the client, the handle, a check of the lines since the last check, and the story.
return function(switch, define)
	for _, signals in { "immediate", "deferred" } do
		for _, value in if switch then { false, true } else { false } do
			local options, title = { signals = signals }, `with {signals} signals`
			if switch then
				options[switch] = value
				title ..= ` and {switch} {value}`
			end
			define(title, function(config, joinOptions)
				local played = story.engineInput(config, options, joinOptions)
				return played.client,
					played.input,
					function(...)
						story.expectLog(played.log, { ... })
					end,
					played
			end, options)
		end
	end
end
