export type StoreOptions = {
	name: string?,
	load: ((player: Player) -> unknown)?,
	save: ((player: Player, save: BindingSave) -> ())?,
	interval: number?,
	keepUnknown: boolean?,
}

export type SyncStatus = "loading" | "saving" | "saved" | "failed"
export type BindingSync = {
	status: SyncStatus,
	Connected: boolean,
	onStatus: (self: BindingSync, listener: (status: SyncStatus) -> ()) -> Connection,
	Disconnect: (self: BindingSync) -> (),
}
