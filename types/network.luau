export type MessageConfig = {
	-- "client", "server" or "both".
	from: string,
	-- A schema. Leave it out for a message that carries nothing.
	data: any?,
}

export type NetworkLimits = {
	packetBytes: number?,
	waitingMessages: number?,
	backlogBytes: number?,
}

export type NetworkConfig = {
	name: string?,
	messages: { [string]: MessageConfig },
	limits: NetworkLimits?,
}

export type NetworkErrorCode =
	"invalid"
	| "malformed"
	| "oversized"
	| "mismatch"
	| "listener"
	| "unheard"
	| "backlog"
	| "unreachable"

export type NetworkError<P = Player> = {
	code: NetworkErrorCode,
	player: P?,
	message: string?,
	detail: string,
}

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
}

export type NetworkClient<P = Player> = {
	emit: (self: NetworkClient<P>, name: string, data: any?) -> (),
	on: (self: NetworkClient<P>, name: string, listener: (data: any) -> ()) -> Connection,
	once: (self: NetworkClient<P>, name: string, listener: (data: any) -> ()) -> Connection,
	onError: (self: NetworkClient<P>, listener: (problem: NetworkError<P>) -> ()) -> Connection,
	flush: (self: NetworkClient<P>) -> (),
	getStats: (self: NetworkClient<P>) -> NetworkStats,
	destroy: (self: NetworkClient<P>) -> (),
}

export type NetworkServer<P = Player> = {
	emit: (self: NetworkServer<P>, players: P | { P }, name: string, data: any?) -> (),
	emitAll: (self: NetworkServer<P>, name: string, data: any?) -> (),
	emitExcept: (self: NetworkServer<P>, players: P | { P }, name: string, data: any?) -> (),
	on: (self: NetworkServer<P>, name: string, listener: (player: P, data: any) -> ()) -> Connection,
	once: (self: NetworkServer<P>, name: string, listener: (player: P, data: any) -> ()) -> Connection,
	onError: (self: NetworkServer<P>, listener: (problem: NetworkError<P>) -> ()) -> Connection,
	flush: (self: NetworkServer<P>) -> (),
	getStats: (self: NetworkServer<P>) -> NetworkStats,
	destroy: (self: NetworkServer<P>) -> (),
}

export type Network = {
	client: NetworkClient,
	server: NetworkServer,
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
