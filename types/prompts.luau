export type PromptPart = {
	text: string,
	input: string,
	image: string?,
	prefix: string,
	suffix: string,
	button: (string | GuiButton)?,
	stick: (string | GuiObject)?,
	drag: (string | GuiObject)?,
}
--- How to tell the player what starts an action.
export type Prompt = { text: string, parts: { PromptPart }, device: Device, context: string }
export type PromptOptions = { device: Device? }

export type HintCorner = "TopLeft" | "TopRight" | "BottomLeft" | "BottomRight" | "Center"
export type PromptHintOptions = {
	device: Device?,
	corner: HintCorner?,
	size: number?,
	offset: Vector2?,
	template: GuiObject?,
}
--- A badge that shows an action's prompt.
export type PromptHint = { frame: Frame, update: (self: PromptHint) -> (), destroy: (self: PromptHint) -> () }
