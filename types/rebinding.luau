--- Where one binding is. `index` counts from 1.
export type BindingSlot = { context: string, action: string, device: Device, index: number?, direction: string? }
export type Conflict = { kind: "duplicate" | "shadowed", input: string, first: BindingSlot, second: BindingSlot }

export type CaptureOptions = {
	timeout: number?,
	cancel: (InputRef | { any })?,
	device: Device?,
	modifiers: (InputRef | { any })?,
}
export type CaptureResult =
	{ ok: true, binding: Binding, device: Device, label: string }
	| { ok: false, code: "timeout" | "cancelled" }

export type BindingChange = { context: string, action: string, device: Device, bindings: { Binding } }
--- What a player changed, as data that a DataStore takes.
export type BindingSave = { version: number, changes: { BindingChange } }
export type ImportResult = { applied: number, skipped: { Skipped } }
export type CleanResult = { ok: boolean, save: BindingSave, skipped: { Skipped } }
