local support = require("../../support")

--- Starts `side:invoke(...)`. The `value` of what it returns is nil until the call has its result.
return function(side, ...)
	return support.spawn(side.invoke, side, ...)
end
