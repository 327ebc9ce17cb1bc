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

--- A player's own settings for one action on one device.
export type Preference = { sensitivity: number, invertX: boolean, invertY: boolean, deadzone: number, toggle: boolean }
export type PreferenceChange = {
	sensitivity: number?,
	invertX: boolean?,
	invertY: boolean?,
	deadzone: number?,
	toggle: boolean?,
}
--- One row of a controls menu: a binding, or one direction of it. `label` is empty while it is unbound.
export type Slot = {
	context: string,
	action: string,
	device: Device,
	index: number,
	direction: string?,
	label: string,
	changed: boolean,
	name: string,
	locked: boolean,
	preferences: { "sensitivity" | "invertX" | "invertY" | "deadzone" | "toggle" },
}
export type RebindSlotResult = { ok: true, conflicts: { Slot } } | { ok: false, reason: string }

export type SlotChange = { index: number, direction: string?, was: string, binding: Binding | false }
export type SavedPreference = {
	action: string,
	device: Device,
	sensitivity: number?,
	invertX: boolean?,
	invertY: boolean?,
	deadzone: number?,
	toggle: boolean?,
}
export type BindingChange = {
	context: string,
	action: string,
	device: Device,
	bindings: { Binding },
	slots: { SlotChange }?,
}
--- What a player changed, as data that a DataStore takes.
export type BindingSave = { version: number, changes: { BindingChange }, preferences: { SavedPreference }? }
export type ImportResult = { applied: number, skipped: { Skipped }, conflicts: { Conflict }? }
export type CleanResult = { ok: boolean, save: BindingSave, skipped: { Skipped } }
