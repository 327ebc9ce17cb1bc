export type Signal<Args...> = {
	Connect: (self: Signal<Args...>, listener: (Args...) -> ()) -> RBXScriptConnection,
	Once: (self: Signal<Args...>, listener: (Args...) -> ()) -> RBXScriptConnection,
	Wait: (self: Signal<Args...>) -> Args...,
}

export type ActionListener = (event: ActionEvent) -> ()

--- What `createInput` returns. An action is named alone or as `"Context/Action"`.
export type Input = {
	on: (self: Input, action: string, listener: ActionListener) -> Connection,
	onStarted: (self: Input, action: string, listener: ActionListener) -> Connection,
	onChanged: (self: Input, action: string, listener: ActionListener) -> Connection,
	onEnded: (self: Input, action: string, listener: ActionListener) -> Connection,
	onAction: (self: Input, listener: ActionListener) -> Connection,
	onAborted: (self: Input, action: string, listener: (event: AbortEvent) -> ()) -> Connection,
	bindEvent: (
		self: Input,
		context: string,
		signal: any,
		listener: (...any) -> ...any,
		options: { sync: boolean? }?
	) -> Connection,

	isPressed: (self: Input, action: string) -> boolean,
	justPressed: (self: Input, action: string) -> boolean,
	justReleased: (self: Input, action: string) -> boolean,
	getValue: (self: Input, action: string) -> ActionValue,
	getProgress: (self: Input, action: string) -> number,
	getCooldown: (self: Input, action: string) -> number,
	consume: (self: Input, action: string, withinSeconds: number?) -> boolean,
	getActiveDevice: (self: Input) -> Device,

	registerContext: (self: Input, context: ContextConfig) -> Input,
	unregisterContext: (self: Input, name: string) -> (),
	enableContext: (self: Input, name: string, options: { exclusive: boolean? }?) -> (),
	disableContext: (self: Input, name: string) -> (),
	isContextEnabled: (self: Input, name: string) -> boolean,
	setFlag: (self: Input, name: string, value: boolean) -> (),
	getFlag: (self: Input, name: string) -> boolean,

	getBindings: (self: Input, context: string, action: string, device: Device?) -> { Binding },
	rebind: (self: Input, context: string, action: string, device: Device?, bindings: { Binding }) -> (),
	resetBindings: (self: Input, context: string?, action: string?, device: Device?) -> (),
	capture: (self: Input, options: CaptureOptions?) -> CaptureResult,
	cancelCapture: (self: Input) -> (),
	findConflicts: (self: Input, context: string?, action: string?, binding: Binding?) -> { Conflict },
	getSlots: (self: Input, device: Device?) -> { Slot },
	rebindSlot: (
		self: Input,
		slot: Slot | BindingSlot,
		binding: Binding?,
		options: { onConflict: ("keep" | "swap" | "unbind")? }?
	) -> RebindSlotResult,
	getSlotConflicts: (self: Input, slot: Slot | BindingSlot, binding: Binding) -> { Slot },
	resetSlot: (self: Input, slot: Slot | BindingSlot) -> (),
	getLabel: (self: Input, binding: Binding) -> string,
	setPreference: (self: Input, action: string, device: Device, preference: PreferenceChange?) -> (),
	getPreference: (self: Input, action: string, device: Device) -> Preference,
	exportBindings: (self: Input) -> BindingSave,
	importBindings: (self: Input, save: unknown) -> ImportResult,

	feed: (self: Input, raw: RawInput) -> (),
	step: (self: Input, dt: number) -> (),
	trigger: (self: Input, action: string, ...any) -> (),
	release: (self: Input, action: string) -> (),
	emit: (self: Input, event: Emitted) -> (),
	record: (self: Input) -> Recorder,
	replay: (self: Input, recording: Recording, options: { realTime: boolean? }?) -> Playback,

	getPrompt: (self: Input, action: string, options: PromptOptions?) -> Prompt?,
	createPromptHint: (self: Input, action: string, parent: GuiBase2d, options: PromptHintOptions?) -> PromptHint,

	contextChanged: Signal<string, boolean>,
	deviceChanged: Signal<Device>,
	bindingsChanged: Signal<string, string>,
	destroy: (self: Input) -> (),
}
