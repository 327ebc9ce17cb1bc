--!strict
local decodeJson = require("./decodeJson")
local encodeJson = require("./encodeJson")
local vm = require("@vm")

--- Calls one of the `Answers` of cli/runtime/createRuntime.ts. What that throws is thrown here.
return function(question: string, ...: any): any
	local answer = decodeJson(vm.answer(question, encodeJson({ ... })))
	return if answer.problem then error(answer.problem, 0) else answer.value
end
