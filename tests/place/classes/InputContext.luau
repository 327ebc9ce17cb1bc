return { properties = { Enabled = { default = true }, Priority = { default = 1000 }, Sink = { default = false } } }
