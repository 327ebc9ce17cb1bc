return {
	hints = require("@self/hints"),
	menu = require("@self/menu"),
	touch = require("@self/touch"),
}
