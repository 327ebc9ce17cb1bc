local record = {}

--- What a client hears of these messages, in order, as "Name data".
function record.client(client, ...)
	local log = {}
	for _, name in { ... } do
		client:on(name, function(data)
			table.insert(log, if data == nil then name else `{name} {data}`)
		end)
	end
	return log
end

--- What the server hears of these messages, in order, as "Player Name data".
function record.server(server, ...)
	local log = {}
	for _, name in { ... } do
		server:on(name, function(player, data)
			table.insert(log, if data == nil then `{player} {name}` else `{player} {name} {data}`)
		end)
	end
	return log
end

--- A side's reports as "code Player Message", and the reports themselves.
function record.errors(side)
	local log, problems = {}, {}
	side:onError(function(problem)
		local who = if problem.player then ` {problem.player}` else ""
		local what = if problem.message then ` {problem.message}` else ""
		table.insert(log, problem.code .. who .. what)
		table.insert(problems, problem)
	end)
	return log, problems
end

function record.packets(wire)
	local packets = {}
	wire:onPacket(function(packet)
		table.insert(packets, packet)
	end)
	return packets
end

return record
