--- What every subscription returns.
export type Connection = {
	Connected: boolean,
	Disconnect: (self: Connection) -> (),
}

--- A part of a save, config or tree that was not used.
export type Skipped = { path: string, reason: string }
