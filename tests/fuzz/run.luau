-- `npm run fuzz -- [cases] [seed]`. See docs/development.md.
local process = require("@lune/process")
local runRound = require("./runRound")
local targets = require("./targets")

local CASES_PER_SEED = 50
local MAX_FAULTS = 10

local cases, firstSeed = tonumber(process.args[1] or 20000), tonumber(process.args[2] or 1)
if not (cases and firstSeed and cases >= 1 and cases % 1 == 0 and firstSeed % 1 == 0) or #process.args > 2 then
	print("Usage: npm run fuzz -- [cases] [seed], both whole numbers.")
	process.exit(2)
end

local rota, tallies = {}, {}
for _, target in targets do
	tallies[target] = { cases = 0, accepted = 0, allocated = 0, input = 0, mostForShort = 0 }
	table.move(table.create(target.share, target), 1, target.share, #rota + 1, rota)
end

local began, faults = os.clock(), 0
for round = 0, math.ceil(cases / CASES_PER_SEED) - 1 do
	local seed = firstSeed + round
	local target = rota[seed % #rota + 1]
	local repeatIt = `npm run fuzz -- {CASES_PER_SEED} {seed}`
	-- tools/fuzz.ts hides these lines, and shows the last if no other follows.
	print(`trying {target.name}, seed {seed}. To repeat it: {repeatIt}`)
	local fault = runRound(target, seed, math.min(CASES_PER_SEED, cases - round * CASES_PER_SEED), tallies[target])
	if fault then
		print(`FAIL {target.name}, seed {seed}: {fault}\n  To repeat it: {repeatIt}\n`)
		faults += 1
	end
	if faults == MAX_FAULTS then
		break
	end
end

for _, target in targets do
	local tally = tallies[target]
	print(`{target.name}: {tally.cases} cases, {tally.accepted} accepted`)
	if tally.input > 0 then
		local summary = "  allocated %.1f bytes for each byte of input, and at most %d KB for 16 bytes or fewer"
		print(string.format(summary, tally.allocated / tally.input, tally.mostForShort / 1024))
	end
end
print(string.format("%d faults in %.1f s, from seed %d", faults, os.clock() - began, firstSeed))
process.exit(if faults == 0 then 0 else 1)
