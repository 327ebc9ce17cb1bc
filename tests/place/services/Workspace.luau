local function GetServerTimeNow(node)
	local place = node.realm.place
	return place.epoch + place.now
end

return { methods = { GetServerTimeNow = GetServerTimeNow } }
