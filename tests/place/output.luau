-- Warnings and uncaught errors from every place, kept until they are taken.
local output = {}

local kept = { warning = {}, error = {} }

function output.write(realm, kind, text)
	if kept[kind] then
		table.insert(kept[kind], text)
	end
	local onOutput = realm.place.options.onOutput
	if onOutput then
		onOutput(kind, text, realm.name)
	elseif kind == "print" then
		print(`[{realm.name}] {text}`)
	end
end

local function take(kind)
	local texts = kept[kind]
	kept[kind] = {}
	return texts
end

function output.takeWarnings()
	return take("warning")
end

function output.takeErrors()
	return take("error")
end

return output
