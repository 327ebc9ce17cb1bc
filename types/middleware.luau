--- `Keywire.Drop`. Return it from a handler to drop the message.
export type Drop = { _nominal_Drop: true }

--- One message on its way through the middleware. Call its functions with a dot.
export type MiddlewareContext<P = Player> = {
	message: string,
	stage: "send" | "receive",
	side: "client" | "server",
	unreliable: boolean,
	player: P?,
	players: { P },
	time: number,
	data: any,
	updateData: (data: any) -> (),
	getRawData: () -> Serialized,
	wait: (seconds: number) -> (),
}

export type MiddlewareHandler<P = Player> = (context: MiddlewareContext<P>) -> ...Drop?
export type Middleware<P = Player> = { stage: "send" | "receive", messages: { string }?, handler: MiddlewareHandler<P> }

export type BuiltInMiddleware = {
	rateLimit: (limit: Rate) -> MiddlewareHandler<any>,
	maxSize: (bytes: number) -> MiddlewareHandler<any>,
	simulatePing: (seconds: number) -> MiddlewareHandler<any>,
	debug: (log: ((line: string) -> ())?) -> MiddlewareHandler<any>,
}
