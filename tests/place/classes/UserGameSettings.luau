local Enum = require("../types/Enum")

return { properties = { RotationType = { default = Enum.RotationType.MovementRelative } } }
