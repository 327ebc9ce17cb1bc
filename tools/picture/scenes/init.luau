return {
	hints = require("@self/hints"),
	touch = require("@self/touch"),
}
