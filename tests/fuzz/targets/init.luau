-- A target is `function(random, case)`, which sets up one subject and returns a function that tries one input on it.
-- That function throws on a fault. Otherwise it returns whether the input was accepted and, if it measured them, the
-- bytes allocated and the bytes of input. Whatever is in `case` is printed with a fault. `share` weighs the targets.
return {
	{ name = "deserialize", share = 3, start = require("@self/deserialize") },
	{ name = "serialize", share = 1, start = require("@self/serialize") },
	{ name = "packets", share = 2, start = require("@self/packets") },
	{ name = "generated", share = 2, start = require("@self/generated") },
}
