--!strict
-- Stand-ins for Roblox's types. Those that Keywire's types must tell apart are distinct, and the rest are `any`.
export type EnumItem = thread -- as in Roblox, not a table: a table would compete with those of a Binding
export type Enum = { GetEnumItems: (self: any) -> { EnumItem } }
export type Vector2 = { X: number, Y: number }
export type Vector3 = { X: number, Y: number, Z: number }
export type Player = { Name: string, UserId: number, Parent: any }
export type GuiButton = { Activated: any, ClassName: string }
export type RBXScriptConnection = { Connected: boolean, Disconnect: (self: RBXScriptConnection) -> () }
export type Instance = any
export type InputObject = any
export type InputContext = any
export type Folder = any
export type Frame = any
export type ScreenGui = any
export type GuiObject = any
export type GuiBase2d = any
export type TextLabel = any
export type TextButton = any
export type Humanoid = any
export type DataStore = any
export type BasePart = any
export type BrickColor = any
export type CFrame = any
export type Color3 = any
export type ColorSequence = any
export type NumberRange = any
export type NumberSequence = any
export type UDim = any
export type UDim2 = any

return {}
