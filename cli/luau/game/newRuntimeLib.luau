--!strict
local instances = require("./instances")

--- roblox-ts's RuntimeLib. Its imports are made here, so that a fault is named at the importing line and the `include`
--- folder need not exist. Its other helpers come from `loadReal`.
return function(requireModule: (target: any) -> any, loadReal: () -> any): any
	local runtime = {}

	function runtime.import(_: unknown, module: any, ...: string): any
		for _, name in { ... } do
			module = module:WaitForChild(name)
		end
		return requireModule(module)
	end

	function runtime.getModule(context: any, scope: string, name: string?): any
		local owner = instances.nodeOf(context) :: instances.Node
		while owner.parent and not instances.child(owner, "node_modules").id do
			owner = owner.parent
		end
		local packages = instances.wrap(instances.child(owner, "node_modules"))
		return packages:WaitForChild(if name then scope else "@rbxts"):WaitForChild(name or scope)
	end

	return setmetatable(runtime, {
		__index = function(_, key: string)
			return loadReal()[key]
		end,
	})
end
