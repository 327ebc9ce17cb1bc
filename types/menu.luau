export type MenuTheme = {
	panel: Color3?,
	row: Color3?,
	button: Color3?,
	accent: Color3?,
	text: Color3?,
	mutedText: Color3?,
	warning: Color3?,
	font: EnumItem?,
	textSize: number?,
	cornerRadius: number?,
}
export type ControlsMenuOptions = {
	openWith: { Binding }?,
	showButton: boolean?,
	captureSeconds: number?,
	theme: MenuTheme?,
	words: { [string]: string }?,
	names: { [string]: string }?,
}
--- What `createControlsMenu` returns.
export type ControlsMenu = {
	gui: ScreenGui,
	open: (self: ControlsMenu) -> (),
	close: (self: ControlsMenu) -> (),
	toggle: (self: ControlsMenu) -> (),
	isOpen: (self: ControlsMenu) -> boolean,
	destroy: (self: ControlsMenu) -> (),
}
