-- What every subscription returns.
export type Connection = {
	Connected: boolean,
	Disconnect: (self: Connection) -> (),
}
