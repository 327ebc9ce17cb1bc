return { events = { "Activated", "MouseButton1Click", "MouseButton1Down", "MouseButton1Up" } }
