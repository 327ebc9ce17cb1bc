return { events = { "InputBegan", "InputChanged", "InputEnded", "MouseEnter", "MouseLeave" } }
