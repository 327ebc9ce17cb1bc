-- In Roblox's pixels. `side` and `foot` are what a notch and a home bar take.
return {
	phone = { width = 844, height = 390, topBar = 58, side = 47, foot = 21, device = "Touch" },
	portrait = { width = 390, height = 844, topBar = 105, side = 0, foot = 34, device = "Touch" },
	tablet = { width = 1180, height = 820, topBar = 58, side = 0, foot = 20, device = "Touch" },
	desktop = { width = 1440, height = 900, topBar = 58, side = 0, foot = 0, device = "KeyboardAndMouse" },
}
