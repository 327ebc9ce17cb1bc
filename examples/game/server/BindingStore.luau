--!strict
-- Each player's bindings in a DataStore. Nothing is written for a player whose save has not been read.
local DataStoreService = game:GetService("DataStoreService")
local Players = game:GetService("Players")
local ReplicatedStorage = game:GetService("ReplicatedStorage")

local Keywire = require(ReplicatedStorage.Keywire)

type Entry = { save: Keywire.BindingSave?, isDirty: boolean, isWriting: boolean }

local STORE_NAME = "Bindings"
local WRITE_GAP_SECONDS = 6 -- between two writes of one key, however often the player changes it
local TRIES_AFTER_LEAVING = 3

-- By UserId. An entry outlives its player until it is written, so a quick rejoin finds the latest save.
local entries: { [number]: Entry } = {}

local BindingStore = {}

-- Even GetDataStore throws, in a place that is not published.
local function request(userId: number, use: (store: DataStore, key: string) -> any): (boolean, any)
	local ok, result = pcall(function()
		return use(DataStoreService:GetDataStore(STORE_NAME), tostring(userId))
	end)
	if not ok then
		warn(`The DataStore failed for the bindings of user {userId}: {result}`)
	end
	return ok, result
end

local function write(userId: number, entry: Entry, onWritten: (isStored: boolean) -> ())
	local failuresAway = 0
	while entry.isDirty and failuresAway < TRIES_AFTER_LEAVING do
		entry.isDirty = false
		local ok = request(userId, function(store, key)
			return store:SetAsync(key, entry.save, { userId })
		end)
		if not ok or not entry.isDirty then
			onWritten(ok)
		end
		entry.isDirty = entry.isDirty or not ok
		if not ok and Players:GetPlayerByUserId(userId) == nil then
			failuresAway += 1
		end
		-- A player who has left may be joining another server, so their last change does not wait out the gap.
		for _ = 1, WRITE_GAP_SECONDS do
			task.wait(1)
			if ok and Players:GetPlayerByUserId(userId) == nil then
				break
			end
		end
	end
	entry.isWriting = false
	if Players:GetPlayerByUserId(userId) == nil then
		entries[userId] = nil
	end
end

--- Yields. Returns whether the save could be read, and the save, which is nil for a new player.
function BindingStore.load(player: Player): (boolean, Keywire.BindingSave?)
	local userId = player.UserId
	if entries[userId] == nil then
		local ok, save = request(userId, function(store, key)
			return (store:GetAsync(key))
		end)
		if not ok or player.Parent == nil then
			return false, nil
		end
		entries[userId] = entries[userId] or { save = save, isDirty = false, isWriting = false }
	end
	return true, entries[userId].save
end

--- Queues a write, or returns false if there has been no load. `onWritten` hears how each try went.
function BindingStore.save(
	player: Player,
	save: Keywire.BindingSave,
	onWritten: (player: Player, isStored: boolean) -> ()
): boolean
	local userId = player.UserId
	local entry = entries[userId]
	if entry == nil then
		return false
	end
	entry.save, entry.isDirty = save, true
	if not entry.isWriting then
		entry.isWriting = true
		task.spawn(write, userId, entry, function(isStored: boolean)
			local present = Players:GetPlayerByUserId(userId)
			if present then
				onWritten(present, isStored)
			end
		end)
	end
	return true
end

function BindingStore.release(player: Player)
	local entry = entries[player.UserId]
	if entry and not entry.isWriting then
		entries[player.UserId] = nil
	end
end

--- Yields until every queued write has been stored or given up.
function BindingStore.drain()
	for _, entry in table.clone(entries) do
		while entry.isWriting do
			task.wait()
		end
	end
end

return BindingStore
