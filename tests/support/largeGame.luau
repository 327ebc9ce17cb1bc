-- The TypeScript of a game with `count` actions and `count` messages, every one of them used.
return function(count)
	local actions, bindings, messages, uses = {}, {}, {}, {}
	for index = 1, count do
		local isAxis = index % 4 == 0
		table.insert(actions, `A{index}: \{ replicate: true \},`)
		local binding = if isAxis
			then '{ up: "W", down: "S" }, "Thumbstick1"'
			else '{ chord: ["Ctrl", "E"] }, "ButtonA"'
		table.insert(bindings, `A{index}: [{binding}],`)
		table.insert(
			messages,
			`M{index}: \{ from: "client", data: \{ n{index}: "u8", tags: \{ type: "array", of: "string" \} \} \},`
		)
		local value = if isAxis then "event.value.X" else "!event.value"
		table.insert(uses, `input.on("A{index}", (event) => print({value}));`)
		table.insert(uses, `net.server.onAction("A{index}", (_, event) => print({value}));`)
		table.insert(uses, `net.client.emit("M{index}", \{ n{index}: 1, tags: [] \});`)
		table.insert(uses, `net.server.on("M{index}", (_, data) => print(data.n{index} + data.tags.size()));`)
	end
	return table.concat({
		'import { createInput, createNetwork } from "@rbxts/keywire";',
		`const controls = \{ actions: \{ {table.concat(actions, "\n")} \},`,
		`contexts: [\{ name: "Gameplay", bindings: \{ {table.concat(bindings, "\n")} \} \}] \} as const;`,
		"const input = createInput(controls);",
		`const net = createNetwork(\{ input: controls, messages: \{ {table.concat(messages, "\n")} \} \});`,
		table.concat(uses, "\n"),
		"// @ts-expect-error: the names are still checked",
		'net.client.emit("M0");',
	}, "\n")
end
