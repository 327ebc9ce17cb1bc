-- `tests/support` as the engine provides it. A member that is not here is `absent`.
local SeededRandom = require("../../place/types/Random")
local absent = require("./absent")
local expectations = require("../../support/expectations")

local ReplicatedStorage = game:GetService("ReplicatedStorage")

local support = {
	Keywire = require(ReplicatedStorage.Keywire),
	collectGarbage = require("../../support/collectGarbage"),
	show = require("../../support/show"),
	random = SeededRandom.new,
	task = task,
	typeof = typeof,
	BrickColor = BrickColor,
	CFrame = CFrame,
	Color3 = Color3,
	ColorSequence = ColorSequence,
	ColorSequenceKeypoint = ColorSequenceKeypoint,
	Enum = Enum,
	Instance = Instance,
	NumberRange = NumberRange,
	NumberSequence = NumberSequence,
	NumberSequenceKeypoint = NumberSequenceKeypoint,
	UDim = UDim,
	UDim2 = UDim2,
	Vector2 = Vector2,
	Vector3 = Vector3,
}
for name, expectation in expectations do
	support[name] = expectation
end

local realm = {}

function realm.service(_, name)
	return if name == "HttpService" then game:GetService(name) else absent()
end

function realm.require(_, path)
	local instance = game
	for _, name in string.split(path, ".") do
		instance = instance[name]
	end
	return require(instance)
end

support.realm = setmetatable(realm, { __index = absent })

local logged = { [Enum.MessageType.MessageWarning] = {}, [Enum.MessageType.MessageError] = {} }
game:GetService("LogService").MessageOut:Connect(function(text, kind)
	if logged[kind] then
		table.insert(logged[kind], text)
	end
end)

local function taker(kind)
	return function()
		-- The log's signal may be deferred.
		task.wait()
		local texts = logged[kind]
		logged[kind] = {}
		return texts
	end
end
support.takeWarnings = taker(Enum.MessageType.MessageWarning)
support.takeErrors = taker(Enum.MessageType.MessageError)

function support.advance(seconds)
	task.wait(seconds)
	-- Threads that were due in the same frame go first.
	task.defer(coroutine.running())
	coroutine.yield()
end

function support.run(callback, ...)
	return callback(...)
end

function support.spawn(callback, ...)
	local job = { done = false }
	task.spawn(function(...)
		job.results = table.pack(callback(...))
		job.done, job.value = true, job.results[1]
	end, ...)
	return job
end

return setmetatable(support, {
	__index = function()
		return absent
	end,
})
