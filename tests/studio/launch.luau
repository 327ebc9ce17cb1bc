-- What Studio's command line runs once the place is open. The server ends the session with its report.
local report = game:GetService("StudioTestService"):ExecutePlayModeAsync("keywire")
for _, line in string.split(report or "The session was stopped before the tests had ended.", "\n") do
	print(line)
end
