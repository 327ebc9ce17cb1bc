--- Steps a loopback `count` times, by `dt` seconds each. Two steps carry a request and its reply.
return function(wire, count, dt)
	for _ = 1, count do
		wire:step(dt)
	end
end
