-- One direction of a client's link: jobs that run on the far side when their time comes.
local Channel = {}
Channel.__index = Channel

local TOLERANCE = 1e-9

function Channel.new(link)
	return setmetatable({ link = link, queue = {}, lastOrdered = 0 }, Channel)
end

--- Queues `job` after everything that is due no later.
function Channel:push(due, job)
	local queue = self.queue
	local index = #queue + 1
	while index > 1 and queue[index - 1].due > due do
		index -= 1
	end
	table.insert(queue, index, { due = due, job = job })
end

--- Like `push`, but never ahead of an earlier ordered job.
function Channel:pushOrdered(due, job)
	self.lastOrdered = math.max(self.lastOrdered, due)
	self:push(self.lastOrdered, job)
end

function Channel:deliver(now, scheduler)
	if self.link.stalled then
		return
	end
	local queue, count = self.queue, 0
	while queue[count + 1] and queue[count + 1].due <= now + TOLERANCE do
		count += 1
	end
	if count == 0 then
		return
	end
	self.queue = table.move(queue, count + 1, #queue, 1, {})
	for index = 1, count do
		queue[index].job()
	end
	scheduler:settle()
end

return Channel
