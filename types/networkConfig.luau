--- `burst` defaults to one second's worth.
export type Rate = { perSecond: number, burst: number? }

export type MessageConfig = {
	from: "client" | "server" | "both",
	--- Leave it out for a message that carries nothing.
	data: Schema?,
	--- In place of `data`: a schema for each of several values.
	args: { Schema }?,
	unreliable: (boolean | "latest")?,
	rate: Rate?,
	--- Makes it a request: the schema of the answer, or `true` for an answer that carries nothing.
	reply: (Schema | true)?,
	--- In place of `reply`: a schema for each value of the answer.
	replies: { Schema }?,
	--- Seconds that `invoke` waits. Default 10.
	timeout: number?,
}

export type NetworkLimits = {
	packetBytes: number?,
	unreliableBytes: number?,
	bytesPerSecond: number?,
	messagesPerSecond: number?,
	workPerSecond: number?,
	messageWork: number?,
	callsInFlight: number?,
	heldMessages: number?,
	middlewareSeconds: number?,
	waitingMessages: number?,
	backlogBytes: number?,
}

export type StateConfig = { data: Schema, perPlayer: boolean? }

export type NetworkConfig = {
	name: string?,
	--- Schemas that every message can use by name.
	definitions: {}?,
	messages: { [string]: MessageConfig }?,
	states: { [string]: StateConfig }?,
	limits: NetworkLimits?,
	messageStats: boolean?,
	--- The old solver widens a `stage` to `string` here.
	middleware: { { stage: "send" | "receive" | string, messages: { string }?, handler: MiddlewareHandler<any> } }?,
	input: InputConfig?,
}

--- `compiled` is the module that `keywire build` wrote for the config. It changes only speed.
export type NetworkOptions = { compiled: any? }
