export type NetworkErrorCode =
	"invalid"
	| "malformed"
	| "oversized"
	| "flood"
	| "rate"
	| "busy"
	| "mismatch"
	| "listener"
	| "callback"
	| "middleware"
	| "dropped"
	| "unmatched"
	| "unheard"
	| "backlog"
	| "unreachable"

export type NetworkError<P = Player> = {
	code: NetworkErrorCode,
	player: P?,
	message: string?,
	detail: string,
	--- Set when what was lost had been sent by this side.
	outgoing: true?,
}

export type MessageStats = { sent: number, received: number, bytesSent: number, bytesReceived: number }

export type NetworkStats = {
	messagesSent: number,
	messagesReceived: number,
	packetsSent: number,
	packetsReceived: number,
	bytesSent: number,
	bytesReceived: number,
	errors: number,
	peers: number,
	pendingBytes: number,
	waitingMessages: number,
	callsInFlight: number,
	--- Only with `messageStats` in the config.
	messages: { [string]: MessageStats }?,
}

export type InvokeFailure = "timeout" | "left" | "dropped" | "failed"
export type InvokeResult<T> = { ok: true, value: T } | { ok: false, code: InvokeFailure }
--- The result of a request with `replies`.
export type InvokeListResult<Values> = { ok: true, values: Values } | { ok: false, code: InvokeFailure }
--- Either of those: a name does not tell Luau which.
export type AnyInvokeResult = { ok: true, value: any, values: any } | { ok: false, code: InvokeFailure }

--- An action's event as the server has it.
export type ReplicatedEvent = {
	action: string,
	phase: Phase,
	value: ActionValue,
	cancelled: boolean,
	time: number,
	duration: number,
	vec2: Vector2?,
	value1D: number?,
}

export type NetworkClient<P = Player> = {
	emit: (self: NetworkClient<P>, name: string, ...any) -> (),
	on: (self: NetworkClient<P>, name: string, listener: (...any) -> ()) -> Connection,
	once: (self: NetworkClient<P>, name: string, listener: (...any) -> ()) -> Connection,
	poll: (self: NetworkClient<P>, name: string) -> () -> (number, ...any),
	invoke: (self: NetworkClient<P>, name: string, ...any) -> AnyInvokeResult,
	call: (self: NetworkClient<P>, name: string, ...any) -> ...any,
	setCallback: (self: NetworkClient<P>, name: string, callback: (...any) -> ...any) -> Connection,
	replicate: (self: NetworkClient<P>, input: Input) -> Connection,
	getState: (self: NetworkClient<P>, name: string) -> any,
	onState: (self: NetworkClient<P>, name: string, listener: (value: any, previous: any) -> ()) -> Connection,
	use: (self: NetworkClient<P>, middleware: Middleware<P>) -> Connection,
	onError: (self: NetworkClient<P>, listener: (problem: NetworkError<P>) -> ()) -> Connection,
	flush: (self: NetworkClient<P>) -> (),
	getStats: (self: NetworkClient<P>) -> NetworkStats,
	destroy: (self: NetworkClient<P>) -> (),
}

export type NetworkServer<P = Player> = {
	emit: (self: NetworkServer<P>, players: P | { P }, name: string, ...any) -> (),
	emitAll: (self: NetworkServer<P>, name: string, ...any) -> (),
	emitExcept: (self: NetworkServer<P>, players: P | { P }, name: string, ...any) -> (),
	on: (self: NetworkServer<P>, name: string, listener: (player: P, ...any) -> ()) -> Connection,
	once: (self: NetworkServer<P>, name: string, listener: (player: P, ...any) -> ()) -> Connection,
	poll: (self: NetworkServer<P>, name: string) -> () -> (P, ...any),
	invoke: (self: NetworkServer<P>, player: P, name: string, ...any) -> AnyInvokeResult,
	call: (self: NetworkServer<P>, player: P, name: string, ...any) -> ...any,
	setCallback: (self: NetworkServer<P>, name: string, callback: (player: P, ...any) -> ...any) -> Connection,
	onAction: (
		self: NetworkServer<P>,
		action: string,
		listener: (player: P, event: ReplicatedEvent) -> ()
	) -> Connection,
	getValue: (self: NetworkServer<P>, player: P, action: string) -> ActionValue,
	setState: (self: NetworkServer<P>, name: string, value: any, players: (P | { P })?) -> (),
	getState: (self: NetworkServer<P>, name: string, player: P?) -> any,
	use: (self: NetworkServer<P>, middleware: Middleware<P>) -> Connection,
	onError: (self: NetworkServer<P>, listener: (problem: NetworkError<P>) -> ()) -> Connection,
	flush: (self: NetworkServer<P>) -> (),
	getStats: (self: NetworkServer<P>) -> NetworkStats,
	destroy: (self: NetworkServer<P>) -> (),
}

export type Network = {
	client: NetworkClient<Player>,
	server: NetworkServer<Player>,
	use: (self: Network, middleware: Middleware<Player>) -> Connection,
	destroy: (self: Network) -> (),
}

export type LoopbackPacket<P = any> = {
	player: P,
	from: "client" | "server",
	unreliable: boolean,
	buffer: buffer,
	blobs: { unknown }?,
}

export type Loopback<P = any> = {
	server: NetworkServer<P>,
	join: (self: Loopback<P>, player: P) -> NetworkClient<P>,
	leave: (self: Loopback<P>, player: P) -> (),
	step: (self: Loopback<P>, dt: number?) -> (),
	inject: (self: Loopback<P>, player: P, packet: unknown, blobs: unknown?) -> (),
	onPacket: (self: Loopback<P>, listener: (packet: LoopbackPacket<P>) -> ()) -> Connection,
	destroy: (self: Loopback<P>) -> (),
}
